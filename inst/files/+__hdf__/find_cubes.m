## SPDX-License-Identifier: GPL-3.0-or-later

## [cubes, layouts] = __hdf__.find_cubes (source, variable)
##
## The array that is the image in a file, as __hdf__.fetch takes it, and its
## layout; or one of each for every detector.  VARIABLE may name the array.

function [cubes, layouts] = find_cubes (source, variable)

  nodes = __gdal__.call (source, "hdf nodes", source.path);
  is_cube = @(node) (numel (node.sides) == 3
                     && ! any (strcmp (node.class, {"", "char"})));
  cubes = nodes(arrayfun (is_cube, nodes));
  if (isempty (cubes))
    __io__.refuse (source,
                   ["it holds no array of numbers with three axes; ", ...
                    "name the file with the image, or if each band is an ", ...
                    "array, stack them with gdal_merge.py -separate"]);
  endif
  [cubes.nodes] = deal (nodes);
  [cubes.source] = deal (source);
  if (! isempty (variable))
    paths = {cubes.path};
    is_named = strcmp (paths, variable) | strcmp (paths, ["/", variable]);
    if (! any (is_named))
      is_named = endsWith (paths, ["/", variable]);
    endif
    if (nnz (is_named) != 1)
      __io__.refuse (source, "Variable is \"%s\"; it must be one of %s",
                     variable, listed (cubes));
    endif
    cubes = cubes(is_named);
  endif

  [known, layouts] = of_sensor (cubes);
  if (! isempty (known))
    cubes = known;
    return;
  endif
  layouts = arrayfun (@(cube) {__hdf__.guess_layout(cube)}, cubes);
  plain = ! cellfun (@isempty, layouts);
  if (! any (plain))
    __io__.refuse (source, ["nothing shows which axis of %s has the ", ...
                            "bands; name its dimensions or add its ", ...
                            "wavelengths, or load it and pass the array"],
                   listed (cubes));
  elseif (nnz (plain) > 1)
    __io__.refuse (source, "its image could be any of %s; give one as Variable",
                   listed (cubes(plain)));
  endif
  cubes = cubes(plain);
  layouts = layouts{plain};

endfunction

function [found, layouts] = of_sensor (cubes)
  found = layouts = [];
  paths = cellfun (@(path) {__u8_validate__(path)}, {cubes.path});
  for row = __hdf__.sensors ()
    if (! isempty (layouts) && ! strcmp (row.name, layouts(1).name))
      return;
    endif
    for pattern = row.cube
      cube = cubes(! cellfun (@isempty, regexp (paths, pattern{1}, "once")));
      if (isscalar (cube) && applies (row, cube))
        found = [found, cube];
        layouts = [layouts, row];
        break;
      endif
    endfor
  endfor
endfunction

## A program may have saved a sensor's cube with its axes in another order.
function yes = applies (row, cube)
  kinds = __hdf__.axis_kinds (cube.dimensions);
  yes = (all (kinds == "?" | kinds == row.axes)
         && numel (__hdf__.fetch (cube, row.wavelength))
         == cube.sides(row.axes == "b"));
endfunction

function text = listed (cubes)
  each = @(cube) {sprintf("%s (%d-by-%d-by-%d)", cube.path, cube.sides)};
  text = strjoin (arrayfun (each, cubes(1:min (end, 20))), ", ");
endfunction
