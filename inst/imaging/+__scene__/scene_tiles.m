## SPDX-License-Identifier: GPL-3.0-or-later

## tiles = scene_tiles (window, bands, stage)
##
## The pieces in which a STAGE of map_materials goes over the rows and columns
## of a WINDOW, by rows of them.  Each has its rows, its columns, and the share
## of the whole job that is done after it.

function tiles = scene_tiles (window, bands, stage)

  [r, c] = window{:};
  if (isempty (r) || isempty (c))
    tiles = [];
    return;
  endif
  limits = __maps__.constants ();
  side = limits.patch;
  pixels = min (max (limits.tile_values / bands, (2 * side) ^ 2),
                limits.tile_pixels);
  ## A file is read faster in wide pieces, but each needs a margin.
  tall = max (sqrt (pixels) / 2, pixels / max (numel (c), 1));
  tall = min (side * ceil (tall / side), max (numel (r), 1));
  wide = side * max (round (pixels / tall / side), 1);
  [left, top] = ndgrid (1:wide:numel (c), 1:tall:numel (r));

  share = limits.progress.(stage);
  done = linspace (share(1), share(2), numel (top) + 1);
  part = @(all, first, count) {all(first:min (first + count - 1, end))};
  tiles = struct ("rows", arrayfun (@(k) part (r, k, tall), top(:)'),
                  "columns", arrayfun (@(k) part (c, k, wide), left(:)'),
                  "done", num2cell (done(2:end)));

endfunction
