## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn {} {@var{image} =} __create_cube__ (@var{caller}, @var{file}, @var{sides}, @var{class})
## Internal function of admm-gat: write an image, some rows at a time.
## @end deftypefn

## image.append (rows) adds rows-by-columns-by-bands to a draft of raw numbers.
## image.finish (meta, order, lookup) puts the bands in that ORDER, and the
## pixels through a LOOKUP table if there is one, and makes the ENVI image or
## the GeoTIFF.  Until then the files have other names, and are removed when
## IMAGE is cleared.

function image = __create_cube__ (caller, file, sides, class)

  job = struct ("targets", __io__.output_files (caller, file), "size", sides,
                "class", class);
  spare = tempname (__io__.split_name (job.targets(1).path), ".unfinished-");
  job.spare = @(ending) setfield (job.targets(1), "path", [spare, ending]);
  spares = strcat ({spare}, {".data", ".map", ".hdr", ".tif", ".1~", ".2~"});
  image.remover = onCleanup (@() cellfun (@__io__.remove_file, spares));
  job.draft = job.spare (".data");
  [~, closer] = __io__.open_file (job.draft, "w");
  image.append = @(rows) append (job, rows);
  image.finish = @(varargin) finish (job, varargin{:});

endfunction

function append (job, rows)
  [id, closer] = __io__.open_file (job.draft, "a");
  __io__.put (job.draft, id, permute (rows, [2, 3, 1]), job.class);
endfunction

function finish (job, meta, order, lookup = [])
  __io__.require_size (job.draft, __raw__.bytes (job));
  if (! issorted (order))
    reorder (job, order);
  endif
  if (! isempty (lookup))
    job = on_map (job, lookup.pixels);
    meta.header = __header__.with_missing (lookup.place, meta.header);
  endif
  fields = __envi__.fields_of (job.draft.caller, job.size, job.class, meta);
  if (isscalar (job.targets))
    new = job.spare (".tif");
    __geotiff__.write (new, job.draft, job.class, fields,
                       __gat__.take (meta, "names", {}));
  else
    new = [job.draft, job.spare(".hdr")];
    __io__.write_text (new(2), __envi__.text (fields));
  endif
  old = [job.spare(".1~"), job.spare(".2~")](1:numel (new));
  __io__.publish (job.targets, {new.path}, {old.path});
  ## GDAL keeps the names and the statistics of the old image there.
  __io__.remove_file ([job.targets(1).path, ".aux.xml"]);
endfunction

function reorder (job, order)
  [id, closer] = __io__.open_file (job.draft, "r+");
  line = prod (job.size(2:3));
  step = ceil (2^20 / line);
  for done = 0:step:job.size(1) - 1
    fseek (id, __raw__.bytes (job, done * line), SEEK_SET);
    lines = fread (id, step * line, [job.class, "=>", job.class], 0, "ieee-le");
    fseek (id, __raw__.bytes (job, done * line), SEEK_SET);
    __io__.put (job.draft, id, reshape (lines, job.size(2), job.size(3),
                                        [])(:,order,:), job.class);
  endfor
endfunction

## Makes a new draft, in which each cell has one of the PIXELS of the old one,
## or NaN for 0.  Any row may need any pixel, so it goes a band at a time.
function job = on_map (job, pixels)
  old = struct ("data", job.draft, "size", job.size, "class", job.class,
                "skip", 0, "interleave", "bil", "endian", "ieee-le");
  job.size(1:2) = size (pixels);
  job.draft = job.spare (".map");
  [id, closer] = __io__.open_file (job.draft, "w");
  for row = 1:job.size(1)
    __io__.put (job.draft, id, NaN (job.size(2:3)), job.class);
  endfor
  for band = 1:job.size(3)
    values = __raw__.read (old, 1:old.size(1), 1:old.size(2), band);
    values = [NaN; values(:)];
    for row = 1:job.size(1)
      before = job.size(2) * ((row - 1) * job.size(3) + band - 1);
      fseek (id, __raw__.bytes (job, before), SEEK_SET);
      __io__.put (job.draft, id, values(pixels(row,:) + 1), job.class);
    endfor
  endfor
  clear closer;
  __io__.require_size (job.draft, __raw__.bytes (job));
endfunction
