## SPDX-License-Identifier: GPL-3.0-or-later

## lookup = __hdf__.lookup_table (cube)
##
## A function for the lookup table of a CUBE that is not on a map, or [] if it
## has none.  lookup (r, c) gives for those rows and columns
##
##   pixels   for each cell of the least map that holds them, the index of its
##            pixel among them, or 0
##   place    the fields of an ENVI header for that map
##
## or [] with a warning, if the table does not fit the cube.

function lookup = lookup_table (cube)

  lookup = [];
  tables = {"/location/glt_y", "/location/glt_x"; ...
            "/geolocation_lookup_table/line", ...
            "/geolocation_lookup_table/sample"};
  for table = tables'
    nodes = cube.nodes(ismember ({cube.nodes.path}, table));
    if (numel (nodes) == 2 && numel (nodes(1).sides) == 2
        && isequal (nodes.sides)
        && ! (isequal (nodes(1).sides, cube.size(1:2))
              && isequal (nodes(1).dimensions,
                          cube.dimensions(cube.axes != "b"))))
      lookup = @(r, c) for_window (cube, table, nodes(1), r, c);
    endif
  endfor

endfunction

function lookup = for_window (cube, table, node, r, c)
  lookup = [];
  place = place_of (cube, node);
  lines = indices (cube, table{1}, node.sides);
  samples = indices (cube, table{2}, node.sides);
  inside = ...
    lines >= r(1) & lines <= r(end) & samples >= c(1) & samples <= c(end);
  if (! isstruct (place) || ! any (inside(:)) || max (lines(:)) > cube.size(1)
      || max (samples(:)) > cube.size(2))
    __io__.warn_of (cube.source.caller,
                    {["left the maps as they were sensed, since ", ...
                      "the lookup table of ", cube.source.file, ...
                      " does not place them"]});
    return;
  endif
  span = @(used) find (used, 1):find (used, 1, "last");
  down = span (any (inside, 2));
  across = span (any (inside, 1));
  pixels = lines - r(1) + 1 + numel (r) * (samples - c(1));
  pixels(! inside) = 0;
  lookup.pixels = pixels(down,across);
  transform = reshape (place.transform, 3, 2);
  transform(1,:) = [1, across(1) - 1, down(1) - 1] * transform;
  lookup.place = __gdal__.as_fields (__gdal__.call (cube.source, "place",
                                                    transform(:),
                                                    place.system));
endfunction

## An index is negative where a gap was filled from a neighbour.
function values = indices (cube, path, sides)
  values = int32 (__hdf__.numbers (cube, path, prod (sides)));
  values(values == __hdf__.numbers (cube, [path, "@_FillValue"], 1, 0)) = 0;
  values = abs (reshape (values, flip (sides))');
endfunction

## EMIT has the map's place in attributes of the file.
function place = place_of (cube, node)
  transform = __hdf__.numbers (cube, "/@geotransform", 6, []);
  place = struct ("transform", transform,
                  "system", num2str (__hdf__.fetch (cube, "/@spatial_ref")));
  if (isempty (transform))
    for [value, name] = node
      cube.(name) = value;
    endfor
    cube.size = node.sides;
    cube.axes = "rc";
    place = __hdf__.cf_place (cube);
  endif
endfunction
