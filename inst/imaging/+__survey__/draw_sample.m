## SPDX-License-Identifier: GPL-3.0-or-later

## sample = draw_sample (source, is_naming)
##
## What the model of a pixel_source is learnt from.  sample.pixels are usable
## ones from all over it, and so are any first few of them.  sample.patches has
## the rows and columns of small squares with such pixels, one in each column.
## Both are picked by their place alone.  sample.fills are those that were met.
## sample.searched are the tiles in which to look for rare materials: fewer, if
## the user IS_NAMING the materials.

function sample = draw_sample (source, is_naming)

  ## Of a large scene, some spots will do, unless they are mostly fill.
  c = __maps__.constants ();
  tiles = @(stage) __scene__.scene_tiles (source.context, source.bands, stage);
  searched = tiles ("search");
  seen = 0;
  if (prod (cellfun (@numel, source.context)) > c.large_scene)
    [sample, seen] = draw_from (source, spots (source.context{:}));
  endif
  if (seen < 2 * c.most_pixels)
    sample = draw_from (source, tiles ("sample"));
  elseif (is_naming)
    searched = spots (source.context{:});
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
function [sample, seen] = draw_from (source, tiles)
  c = __maps__.constants ();
  most = ceil (c.sampled * prod (cellfun (@numel, source.context)));
  most = min (max (most, c.least_pixels), c.most_pixels);
  corner = cellfun (@(run) __gat__.first_or (run, 1), source.context);
  drawn = struct ("parts", {{}}, "turns", [], "last", 1);
  patches = struct ("places", {cell(2, 0)}, "turns", [], "sizes", []);
  sample.fills = [];
  seen = 0;
  for tile = tiles
    [pixels, sample.fills] = source.read (tile.rows, tile.columns);
    seen += nnz (pixels.usable);
    turns = turn_of (tile.rows' - corner(1), tile.columns - corner(2))(:)';
    new = pixels.usable & turns < drawn.last;
    if (any (new))
      drawn.parts{end+1} = __scene__.some_pixels (new, pixels);
      drawn.turns = [drawn.turns, turns(new)];
    endif
    ## To sort them after every tile would take most of the time.
    if (numel (drawn.turns) > 3 / 2 * most)
      drawn = earliest (drawn, most);
    endif
    patches = with_patches (patches, tile, pixels.usable, corner, most);
    source.progress (tile.done);
  endfor
  sample.pixels = [];
  if (seen > 0)
    drawn = earliest (drawn, most);
    sample.pixels = drawn.parts{1};
  endif
  sample.patches = patches.places;
endfunction

## Keeps the MOST pixels whose turns come first, in that order.
function drawn = earliest (drawn, most)
  [turns, order] = sort (drawn.turns);
  drawn.turns = turns(1:min (end, most));
  drawn.last = drawn.turns(end);
  drawn.parts = {__scene__.some_pixels(order(1:numel (drawn.turns)),
                                       drawn.parts{:})};
endfunction

## Adds those of a tile, and keeps the first few that hold MOST usable pixels.
function patches = with_patches (patches, tile, usable, corner, most)
  c = __maps__.constants ();
  [i, j] = find (reshape (usable, numel (tile.rows), []));
  [i, j, sizes] = find (sparse (ceil (i / c.patch), ceil (j / c.patch), 1));
  top = c.patch * (i(:)' - 1) + 1;
  left = c.patch * (j(:)' - 1) + 1;
  from = @(all) @(first) {all(first:min (first + c.patch - 1, end))};
  places = [arrayfun(from (tile.rows), top);
            arrayfun(from (tile.columns), left)];
  turns = turn_of ((tile.rows(top) - corner(1)) / c.patch,
                   (tile.columns(left) - corner(2)) / c.patch);

  [turns, order] = sort ([patches.turns, turns]);
  sizes = [patches.sizes, sizes(:)'](order);
  kept = cumsum (sizes) - sizes < most;
  kept(c.patches + 1:end) = false;
  patches.places = [patches.places, places](:,order(kept));
  patches.turns = turns(kept);
  patches.sizes = sizes(kept);
endfunction

## A number below 1 for each place, such that the least of them lie evenly over
## any region.  These steps are the powers of one over the plastic number.
function turn = turn_of (r, c)
  turn = mod (0.7548776662466927 * r + 0.5698402909980532 * c, 1);
endfunction
