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

  x = steps_of (cube, names{1}, cube.size(2));
  y = steps_of (cube, names{2}, cube.size(1));
  transform = stated;
  if (! isempty (x) && ! isempty (y))
    transform = [x, 0, y(1), 0, y(2)];
    ## Coordinates may be those of corners, or have few digits.
    ends = @(t) [t(1) + [0, cube.size(2)] * t(2), ...
                 t(4) + [0, cube.size(1)] * t(6)];
    if (numel (stated) == 6 && all (abs (ends (stated) - ends (transform))
                                    < 0.75 * abs (transform([2, 2, 6, 6]))))
      transform = stated;
    endif
  endif
  if (numel (transform) == 6 && ! isempty (system))
    place = struct ("transform", transform, "system", system);
  endif

endfunction

## The outer edge of the first pixel and the step, if the steps are even.
function steps = steps_of (cube, name, count)
  steps = [];
  where = {name, ["/", name]};
  middles = __hdf__.fetch (cube, where);
  if (isnumeric (middles) && numel (middles) == count && count > 1)
    if (strcmp (__hdf__.fetch (cube, strcat (where, "@units")), "km"))
      middles *= 1e3;
    endif
    step = (middles(end) - middles(1)) / (count - 1);
    if (all (abs (middles - middles(1) - step * (0:count - 1))
             < abs (step) / 2))
      steps = [middles(1) - step / 2, step];
    endif
  endif
endfunction
