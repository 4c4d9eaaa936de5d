## SPDX-License-Identifier: GPL-3.0-or-later

## value = __hdf__.fetch (cube, where)
##
## A text or a row of numbers from the file of a CUBE, or [] if it is not there.
## WHERE is the path of an array, or "path@attribute".  A path that does not
## start with "/" is in the cube's group, and an empty one is the cube's own.
## Of a cell of these, the first that is there counts.
##
## A CUBE is one of the nodes of its file, and also has those nodes, and the
## source.

function value = fetch (cube, where)

  value = [];
  for each = cellstr (where)(:)'
    at = __gat__.first_or (find (each{1} == "@"), numel (each{1}) + 1);
    path = each{1}(1:at-1);
    attribute = each{1}(at+1:end);
    if (isempty (path))
      path = cube.path;
    elseif (path(1) != "/")
      path = [cube.path(1:rindex (cube.path, "/")), path];
    endif
    node = cube.nodes(find (strcmp ({cube.nodes.path}, path), 1));
    if (isempty (node) || isempty (each{1}))
      continue;
    elseif (! isempty (attribute))
      value = __gat__.take (node.attributes, attribute, []);
    elseif (! isempty (node.class) && all (node.sides > 0))
      __gat__.require_memory (cube.source.caller,
                              [path, " of ", cube.source.file],
                              16 * prod (node.sides), "check the file");
      value = __gdal__.call (cube.source, "hdf value", cube.source.path, path);
    endif
    if (! isempty (value))
      return;
    endif
  endfor

endfunction
