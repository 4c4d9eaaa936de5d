## SPDX-License-Identifier: GPL-3.0-or-later

## [maps, found] = map_scene (job, model, keeps)
##
## Maps job.window tile by tile, and writes job.output as it goes.  Only if it
## KEEPS them are MAPS and the maps found.unknown, residual, exitflag and gap
## made.  found.order sorts the model's maps as MAPS are sorted.  found.share
## has each one's mean share of a pixel in that order, and then the unknown's.
## found.counts is count_flags of the pixels in the mask, and found.fills has
## a few of the fills that were met.

function [maps, found] = map_scene (job, model, keeps)

  sides = cellfun (@numel, job.window);
  k = numel (model.confidence);
  kept = merge (keeps, sides, [0, 0]);
  ## The maps are held twice while they are sorted, beside four of FOUND.
  __gat__.require_memory (job.caller, "the maps",
                          prod (kept) * (2 * k + 4) * sizeof (0),
                          "give Output, and take no result");
  maps = NaN ([kept, k], job.class);
  found.unknown = NaN (kept);
  found.residual = found.exitflag = found.gap = found.unknown;
  found.counts = __cube__.count_flags ([]);
  found.fills = [];
  totals = zeros (1, k + 1);
  if (! isempty (job.output))
    image = __create_cube__ (job.caller, job.output, [sides, k], job.class);
    strip = {};
  endif

  for tile = __scene__.scene_tiles (job.window, job.source.bands, "map")
    r = tile.rows - job.window{1}(1) + 1;
    c = tile.columns - job.window{2}(1) + 1;
    [part, solved, fills] = in_time (job.source, model, tile);
    mask = job.mask(min (r, end), min (c, end));
    solved.exitflag(! mask) = solved.gap(! mask) = NaN;
    if (keeps)
      maps(r,c,:) = part;
      for [map, name] = solved
        found.(name)(r,c) = map;
      endfor
    endif
    if (! isempty (job.output))
      strip{end+1} = cast (part, job.class);
      if (c(end) == sides(2))
        image.append ([strip{:}]);
        strip = {};
      endif
    endif
    totals += sum_of_shares (part, solved.unknown);
    found.counts += __cube__.count_flags (solved.exitflag);
    found.fills = union (found.fills, fills);
    found.fills(__maps__.constants ("listed_fills") + 1:end) = [];
    job.source.progress (tile.done);
  endfor

  found.order = 1:k;
  if (isempty (job.given.materials))
    [~, found.order] = sort (totals(1:k), "descend");
    maps = maps(:,:,found.order);
  endif
  found.share = totals([found.order, end]) / sum (totals);
  [~, first] = max (model.classes(:) == found.order, [], 1);
  labels = job.given.labels;
  found.names = labels.names(:,labels.class(model.materials(first)));
  found.written = (! isempty (job.output)
                   && __cube__.with_flag (found.counts, 0) == 0);
  if (found.written)
    lookup = [];
    if (! isempty (job.scene.lookup))
      lookup = job.scene.lookup (job.window{:});
    endif
    image.finish (map_meta (job, found.names), found.order, lookup);
  endif

endfunction

## What is named of a pixel is shared out as its abundances are.
function totals = sum_of_shares (maps, unknown)
  solved = ! isnan (unknown(:));
  X = reshape (maps, numel (unknown), [])(solved,:);
  unknown = unknown(solved)(:);
  totals = sum ([X ./ max(sum (X, 2), realmin) .* (1 - unknown), unknown], 1);
endfunction

## A tile that cannot be solved is NaN, with the flag that says why.
function [maps, solved, fills] = in_time (source, model, tile)
  flag = model.flag;
  fills = model.fills;
  if (flag == 1)
    try
      [maps, solved, fills] = __maps__.map_tile (source, model, tile.rows,
                                                 tile.columns);
      return;
    catch problem;
      if (! strcmp (problem.identifier, "admm_gat:time_limit"))
        rethrow (problem);
      endif
      flag = 0;
    end_try_catch
  endif
  blank = NaN (numel (tile.rows), numel (tile.columns));
  maps = repmat (blank, 1, 1, numel (model.confidence));
  solved = struct ("exitflag", repmat (flag, size (blank)),
                   "gap", Inf (size (blank)), "residual", blank,
                   "unknown", blank);
endfunction

## The scene's place on the ground, moved to the corner of the window.
function meta = map_meta (job, names)
  corner = [job.window{1}(1), job.window{2}(1)];
  meta = struct ("names", {names},
                 "header", __georeference__ (job.scene.meta.header, corner));
  meta.header.description = "Abundances from map_materials";
  meta.header.("data ignore value") = NaN;
endfunction
