## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn {} {@var{image} =} __create_cube__ (@var{caller}, @var{file}, @var{sides}, @var{class})
## Internal function of admm-gat: write an ENVI image, some rows at a time.
## @end deftypefn

## image.append (rows) adds rows-by-columns-by-bands.  image.finish (meta,
## order) puts the bands in that ORDER and gives the files their names.  Until
## then they have others, and are removed when IMAGE is cleared.

function image = __create_cube__ (caller, file, sides, class)

  [job.data, job.header] = output_pair (caller, file);
  [job.size, job.class] = deal (sides, class);
  spare = tempname (split_name (job.data.path), ".unfinished-");
  job.spares = strcat ({spare}, {".data", ".header", ".data~", ".header~"});
  image.remover = onCleanup (@() cellfun (@remove_file, job.spares));
  job.draft = setfield (job.data, "path", job.spares{1});
  [~, closer] = open_file (job.draft, "w");
  image.append = @(rows) append (job, rows);
  image.finish = @(meta, order) finish (job, meta, order);

endfunction

function append (job, rows)
  [id, closer] = open_file (job.draft, "a");
  put (job.draft, id, permute (rows, [2, 3, 1]), job.class);
endfunction

function put (target, id, values, class)
  if (fwrite (id, values, class, 0, "ieee-le") != numel (values) || fflush (id))
    refuse (target, "it could not be written; is the disk full?");
  endif
endfunction

function finish (job, meta, order)
  if (! issorted (order))
    reorder (job, order);
  endif
  text = envi_text (job.header.caller, job.size, job.class, meta);
  draft = setfield (job.header, "path", job.spares{2});
  [id, closer] = open_file (draft, "w");
  put (draft, id, text, "char");
  clear closer;
  if (stat (draft.path).size != numel (text)
      || stat (job.draft.path).size != raster_bytes (job))
    refuse (job.data, "it could not be written; is the disk full?");
  endif
  publish (job);
  ## GDAL keeps the names and the statistics of the old image there.
  remove_file ([job.data.path, ".aux.xml"]);
endfunction

function reorder (job, order)
  [id, closer] = open_file (job.draft, "r+");
  line = prod (job.size(2:3));
  step = ceil (2^20 / line);
  for done = 0:step:job.size(1) - 1
    fseek (id, raster_bytes (job, done * line), SEEK_SET);
    lines = fread (id, step * line, [job.class, "=>", job.class], 0, "ieee-le");
    fseek (id, raster_bytes (job, done * line), SEEK_SET);
    put (job.draft, id,
         reshape (lines, job.size(2), job.size(3), [])(:,order,:),
         job.class);
  endfor
endfunction

## Two files cannot be renamed in one step, so the old ones are kept until both
## new ones are in place.  No rename replaces a file: on Windows, before Octave
## 9, it cannot.
function publish (job)
  targets = {job.data, job.header};
  new = job.spares(1:2);
  old = job.spares(3:4);
  unwind_protect
    for k = 1:2
      if (isfile (targets{k}.path))
        move (targets{k}, targets{k}.path, old{k});
      endif
      move (targets{k}, new{k}, targets{k}.path);
    endfor
  unwind_protect_cleanup
    if (isfile (new{2}))
      cellfun (@take_back, targets, new, old);
    endif
  end_unwind_protect
endfunction

function take_back (target, new, old)
  if (! isfile (new))
    remove_file (target.path);
  endif
  if (isfile (old))
    [~, ~] = rename (old, target.path);
  endif
endfunction

function move (target, from, to)
  [failed, why] = rename (from, to);
  if (failed)
    refuse (target, "it cannot be replaced (%s); choose another name", why);
  endif
endfunction
