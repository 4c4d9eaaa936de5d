## SPDX-License-Identifier: GPL-3.0-or-later

## [maps, found] = map_scene (job, model, keeps)
##
## Maps job.window tile by tile, and writes job.output as it goes.  Only if it
## KEEPS them are MAPS and the maps found.residual, exitflag and gap made.
## found.order sorts the materials as the maps are sorted.  found.counts is
## count_flags of the pixels in the mask, and found.misfits counts those whose
## residual is well above the noise.  found.fills is as from read_pixels.

function [maps, found] = map_scene (job, model, keeps)

  sides = cellfun (@numel, job.window);
  k = numel (model.materials);
  __gat__.require_memory (job.caller, "the maps",
                          keeps * prod (sides) * (16 * k + 24),
                          "give Output, and take no result");
  maps = NaN ([sides * keeps, k], job.class);
  [found.residual, found.exitflag, found.gap] = deal (NaN (sides * keeps));
  [found.misfits, found.counts, found.fills] = deal (0, count_flags ([]), []);
  totals = zeros (1, k);
  if (! isempty (job.output))
    image = __create_cube__ (job.caller, job.output, [sides, k], job.class);
    strip = {};
  endif

  for tile = scene_tiles (job, "map")
    r = tile.rows - job.window{1}(1) + 1;
    c = tile.columns - job.window{2}(1) + 1;
    [part, solved, fills] = in_time (job, model, tile);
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
    totals += sum (reshape (max (part, 0), numel (mask), k), 1);
    found.counts += count_flags (solved.exitflag);
    found.misfits += nnz (solved.residual > 1.3 + 2 / sqrt (nnz (model.bands)));
    found.fills = union (found.fills, fills)(1:min (end, 4));
    show_progress (job, tile.done);
  endfor

  found.order = 1:k;
  if (isempty (job.materials))
    [~, found.order] = sort (totals, "descend");
    maps = maps(:,:,found.order);
  endif
  found.written = ! isempty (job.output) && found.counts(end-1) == 0;
  if (found.written)
    names = job.names(model.materials(found.order));
    image.finish (map_meta (job, names), found.order);
  endif

endfunction

## A tile that cannot be solved is NaN, with the flag that says why.
function [maps, solved, fills] = in_time (job, model, tile)
  [flag, fills] = deal (model.flag, model.fills);
  if (flag == 1)
    try
      [maps, solved, fills] = map_tile (job, model, tile.rows, tile.columns);
      return;
    catch problem;
      flag = unless_late (problem);
    end_try_catch
  endif
  blank = NaN (numel (tile.rows), numel (tile.columns));
  maps = repmat (blank, 1, 1, numel (model.materials));
  solved = struct ("exitflag", repmat (flag, size (blank)),
                   "gap", Inf (size (blank)), "residual", blank);
endfunction

## The scene's place on the ground, moved to the corner of the window.
function meta = map_meta (job, names)
  corner = [job.window{1}(1), job.window{2}(1)];
  meta = struct ("names", {names},
                 "header", __georeference__ (job.scene.meta.header, corner));
  meta.header.description = "Abundances from map_materials";
  meta.header.("data ignore value") = NaN;
endfunction
