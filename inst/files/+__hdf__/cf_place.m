## SPDX-License-Identifier: GPL-3.0-or-later

## place = __hdf__.cf_place (cube)
##
## The place of a cube by the CF conventions, as __hdf__.layout asks for it.
## The coordinates of its rows and columns overrule a GeoTransform, which a
## program may have left as it was while it cut or turned the image.

function place = cf_place (cube)

  place = [];
  named = __hdf__.fetch (cube, "@grid_mapping");
  mappings = [{named}(ischar (named)), ...
              {"transverse_mercator", "projection", "spatial_ref", "crs"}];
  mappings = [mappings, strcat("/", mappings)];
  item = @(name) __hdf__.fetch (cube, strcat (mappings, name));
  system = num2str (item ("@crs_wkt"));
  if (isempty (system))
    system = num2str (item ("@spatial_ref"));
  endif
  names = [cube.dimensions(cube.axes == "c"), ...
           cube.dimensions(cube.axes == "r")];
  if (isempty (system) && all (strncmpi (names, {"lon", "lat"}, 3)))
    system = "EPSG:4326";
  endif
  stated = item ("@GeoTransform");
  if (ischar (stated))
    stated = __admm_gat_numbers__ (stated);
  endif

  steps = resize (stated, 1, 6)([2, 6]);
  [x, has_x] = steps_of (cube, names{1}, cube.size(2), steps(1));
  [y, has_y] = steps_of (cube, names{2}, cube.size(1), steps(2));
  transform = stated;
  if (has_x && has_y)
    transform = [x, 0, y(1), 0, y(2)];
    ## Coordinates may be those of corners, or have few digits.
    ends = @(t) [t(1) + [0, cube.size(2)] * t(2), ...
                 t(4) + [0, cube.size(1)] * t(6)];
    if (numel (stated) == 6 && all (abs (ends (stated) - ends (transform))
                                    < 0.75 * abs (transform([2, 2, 6, 6]))))
      transform = stated;
    endif
  endif
  if (numel (transform) != 6)
    return;
  elseif (! isempty (system) && all (isfinite (transform)))
    place = struct ("transform", transform, "system", system);
  elseif (! isempty (system))
    place = "its coordinates are not evenly spaced";
  elseif (ischar (named))
    place = "its grid mapping has no crs_wkt";
  endif

endfunction

## The outer edge of the first pixel, and the step, or NaN if that is not even.
## A lone pixel has the STEP that was stated.
function [steps, is_given] = steps_of (cube, name, count, step)
  steps = [];
  where = {name, ["/", name]};
  middles = __hdf__.fetch (cube, where);
  is_given = isnumeric (middles) && numel (middles) == count;
  if (is_given)
    if (strcmp (__hdf__.fetch (cube, strcat (where, "@units")), "km"))
      middles *= 1e3;
    endif
    if (count > 1)
      step = (middles(end) - middles(1)) / (count - 1);
    endif
    off = abs (middles - middles(1) - step * (0:count - 1));
    steps = [middles(1) - step / 2, ...
             merge(all (off < abs (step) / 4), step, NaN)];
  endif
endfunction
