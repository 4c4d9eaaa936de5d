## SPDX-License-Identifier: GPL-3.0-or-later

## writer = column_writer (job, sides)
##
## Writes job.output, an image of these SIDES, from pieces of whole columns.
## writer.append (piece) adds one to a scratch file.  writer.finish (widths,
## meta) turns the pieces, of these WIDTHS, into rows.

function writer = column_writer (job, sides)
  image = __create_cube__ (job.caller, job.output, sides, job.class);
  scratch = tempname (fileparts (make_absolute_filename (
                        tilde_expand (job.output))), ".unfinished-");
  id = fopen (scratch, "w+");
  writer.remover = onCleanup (@() remove (id, scratch));
  writer.append = @(piece) append (job, id, piece);
  writer.finish = @(widths, meta) finish (job, id, image, sides, widths, meta);
endfunction

function remove (id, scratch)
  fclose (id);
  unlink (scratch);
endfunction

function append (job, id, piece)
  if (fwrite (id, permute (piece, [3, 2, 1]), job.class) != numel (piece))
    __gat__.fail (job.caller, "file",
                  "%s could not be written; is the disk full?", job.output);
  endif
endfunction

function finish (job, id, image, sides, widths, meta)
  bytes = sizeof (zeros (1, job.class)) * sides(3);
  starts = cumsum (widths) - widths;
  step = ceil (constants ().values / prod (sides(2:3)));
  for done = 0:step:sides(1) - 1
    height = min (step, sides(1) - done);
    strip = zeros (sides(3), sides(2), height, job.class);
    for k = 1:numel (widths)
      fseek (id, bytes * (starts(k) * sides(1) + done * widths(k)), SEEK_SET);
      strip(:,starts(k) + (1:widths(k)),:) = ...
        reshape (fread (id, sides(3) * widths(k) * height, ["*", job.class]),
                 sides(3), widths(k), height);
    endfor
    image.append (permute (strip, [3, 2, 1]));
  endfor
  image.finish (meta, 1:sides(3));
endfunction
