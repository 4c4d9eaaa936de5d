## SPDX-License-Identifier: GPL-3.0-or-later

## stored = __raw__.read (raster, r, c, b)
##
## Rows R, columns C and bands B of a raster from __open_cube__.

function stored = read (raster, r, c, b = 1:raster.size(3))

  ## The file's dimensions, from the fastest to the slowest.
  order = struct ("bsq", [2, 1, 3], "bil", [2, 3, 1],
                  "bip", [3, 2, 1]).(raster.interleave);
  sides = raster.size(order);
  wanted = {r, c, b}(order);
  counts = cellfun (@numel, wanted);
  if (isequal (wanted, {1:sides(1), 1:sides(2), wanted{3}}) && counts(3) > 0
      && all (diff (wanted{3}) == 1))
    [id, closer] = __io__.open_file (raster.data, "r");
    stored = ipermute (read_box (raster, id, sides, [1, 1, wanted{3}(1)],
                                 counts),
                       order);
    return;
  endif
  stored = zeros (counts, raster.class);
  if (! isempty (stored))
    [id, closer] = __io__.open_file (raster.data, "r");
    first = cellfun (@min, wanted);
    last = cellfun (@max, wanted);
    ## To skip costs as much as to read some hundred numbers.
    if (sides(1) - (last(1) - first(1)) < 500)
      first(1) = 1;
      last(1) = sides(1);
    endif
    box = last - first + 1;
    within = {wanted{1} - first(1) + 1, wanted{2} - first(2) + 1};
    within(cellfun (@(k, n) isequal (k, 1:n), within, {box(1), box(2)})) = ":";
    ## Planes that follow each other are read together.
    joins = box(2) == sides(2) && all (diff (wanted{3}) == 1);
    step = max (joins * floor (2^20 / prod (box(1:2))), 1);
    for k = 1:step:numel (wanted{3})
      planes = k:min (k + step - 1, numel (wanted{3}));
      first(3) = wanted{3}(k);
      stored(:,:,planes) = read_box (raster, id, sides, first,
                                     [box(1:2), numel(planes)])(within{:},:);
    endfor
  endif
  stored = ipermute (stored, order);

endfunction

function values = read_box (raster, id, sides, first, box)
  before = (first - 1) * cumprod ([1, sides(1:2)])';
  skip = __raw__.bytes (raster, sides(1) - box(1));
  form = sprintf ("%d*%s=>%s", merge (skip > 0, box(1), 1), raster.class,
                  raster.class);
  failed = fseek (id, raster.skip + __raw__.bytes (raster, before), SEEK_SET);
  values = fread (id, prod (box), form, skip, raster.endian);
  if (failed || numel (values) != prod (box))
    __io__.refuse (raster.data,
                   "it has been cut short while it was read; try again");
  endif
  values = reshape (values, box);
endfunction
