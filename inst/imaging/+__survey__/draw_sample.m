## SPDX-License-Identifier: GPL-3.0-or-later

## sample = draw_sample (job)
##
## What the scene's model is learnt from.  sample.pixels are usable ones from
## all over it, and so are any first few of them.  sample.patches has the rows
## and columns of small squares with such pixels, one in each column.  Both are
## picked by their place alone.  sample.fills is as from read_pixels.
## sample.searched are the tiles in which to look for rare materials.

function sample = draw_sample (job)

  ## Of a large scene, some spots will do, unless they are mostly fill.
  c = __maps__.constants ();
  searched = __scene__.scene_tiles (job, "search");
  seen = 0;
  if (prod (cellfun (@numel, job.context)) > c.large_scene)
    [sample, seen] = draw_from (job, spots (job.context{:}));
  endif
  if (seen < 2 * c.most_pixels)
    sample = draw_from (job, __scene__.scene_tiles (job, "sample"));
  elseif (! isempty (job.materials))
    searched = spots (job.context{:});
  endif
  sample.searched = searched;

endfunction

function tiles = spots (r, c)
  side = __maps__.constants ("patch");
  [top, left] = ndgrid (0:side:numel (r) - 1, 0:2 * side:numel (c) - 1);
  [~, order] = sort (turn_of (top(:) / side, left(:) / side / 2));
  order = sort (order(1:min (end, __maps__.constants ("spots"))))';
  part = @(all, side) @(first) {all(first + 1:min (first + side, end))};
  tiles = struct ("rows", arrayfun (part (r, side), top(order)(:)'),
                  "columns", arrayfun (part (c, 2 * side), left(order)(:)'),
                  "done", 0);
endfunction

## SEEN is the number of usable pixels in the TILES.
function [sample, seen] = draw_from (job, tiles)
  limits = __maps__.constants ();
  side = limits.patch;
  most = min (max (ceil (prod (cellfun (@numel, job.context)) / 4),
                   limits.least_pixels), limits.most_pixels);
  sample = struct ("pixels", [], "patches", {cell(2, 0)}, "fills", []);
  seen = 0;
  turns = patch_turns = patch_sizes = [];
  for tile = tiles
    [pixels, sample.fills] = __scene__.read_pixels (job, tile.rows,
                                                    tile.columns);
    seen += nnz (pixels.usable);
    usable = reshape (pixels.usable, numel (tile.rows), []);
    r = tile.rows' - job.context{1}(1);
    c = tile.columns - job.context{2}(1);

    turn = turn_of (r, c)(:)';
    new = pixels.usable & turn < max ([turns, numel(turns) < most]);
    if (any (new))
      [turns, order] = sort ([turns, turn(new)]);
      turns = turns(1:min (end, most));
      pixels = __scene__.some_pixels (new, pixels);
      sample.pixels = __scene__.some_pixels (order(1:numel (turns)),
                                             sample.pixels, pixels);
    endif

    [i, j] = find (usable);
    [i, j, sizes] = find (sparse (ceil (i / side), ceil (j / side), 1));
    [i, j] = deal (side * (i(:)' - 1) + 1, side * (j(:)' - 1) + 1);
    from = @(all) @(first) {all(first:min (first + side - 1, end))};
    [patch_turns, order] = sort ([patch_turns, turn_of(r(i)(:)' / side,
                                                       c(j) / side)]);
    patch_sizes = [patch_sizes, sizes(:)'](order);
    kept = cumsum (patch_sizes) - patch_sizes < most;
    kept(limits.patches + 1:end) = false;
    sample.patches = [sample.patches, [arrayfun(from (tile.rows), i);
                                       arrayfun(from (tile.columns), j)]];
    sample.patches = sample.patches(:,order(kept));
    [patch_turns, patch_sizes] = deal (patch_turns(kept), patch_sizes(kept));
    __cube__.show_progress (job, tile.done);
  endfor
endfunction

## A number below 1 for each place, such that the least of them lie evenly over
## any region.  These steps are the powers of one over the plastic number.
function turn = turn_of (r, c)
  turn = mod (0.7548776662466927 * r + 0.5698402909980532 * c, 1);
endfunction
