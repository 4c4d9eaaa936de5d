## SPDX-License-Identifier: GPL-3.0-or-later

## tiles = scene_tiles (job, stage)
##
## The pieces in which a STAGE of map_materials goes over the scene, by rows of
## them.  Each has its rows, its columns, and the share of the whole job that is
## done after it.  The "sample" and the "search" cover job.context, and the
## "map" job.window.

function tiles = scene_tiles (job, stage)

  [r, c] = merge (strcmp (stage, "map"), job.window, job.context){:};
  if (isempty (r) || isempty (c))
    tiles = [];
    return;
  endif
  limits = __maps__.constants ();
  side = limits.patch;
  pixels = min (max (limits.tile_values / job.scene.size(3), (2 * side) ^ 2),
                limits.tile_pixels);
  ## A file is read faster in wide pieces, but each needs a margin.
  tall = max (sqrt (pixels) / 2, pixels / max (numel (c), 1));
  tall = min (side * ceil (tall / side), max (numel (r), 1));
  wide = side * max (round (pixels / tall / side), 1);
  [left, top] = ndgrid (1:wide:numel (c), 1:tall:numel (r));

  share.sample = [0, 0.05];
  share.search = [0.05, 0.3];
  share.map = [0.3, 0.999];
  done = linspace (share.(stage)(1), share.(stage)(2), numel (top) + 1);
  part = @(all, first, count) {all(first:min (first + count - 1, end))};
  tiles = struct ("rows", arrayfun (@(k) part (r, k, tall), top(:)'),
                  "columns", arrayfun (@(k) part (c, k, wide), left(:)'),
                  "done", num2cell (done(2:end)));

endfunction
