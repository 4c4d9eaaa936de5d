## SPDX-License-Identifier: GPL-3.0-or-later

## check_layout (caller, cube_size, library)
##
## Fails unless LIBRARY has a row for each band of a cube of this size.

function check_layout (caller, cube_size, library)

  if (rows (library) == cube_size(3))
    return;
  endif
  cures = {};
  if (columns (library) == cube_size(3))
    cures{end+1} = "the library seems transposed, so pass library.'";
  endif
  if (rows (library) == cube_size(1))
    cures{end+1} = ["the cube seems to have its bands first, so pass ", ...
                    "permute (cube, [2, 3, 1])"];
  elseif (rows (library) == cube_size(2))
    cures{end+1} = ["the cube seems to have its bands second, so pass ", ...
                    "permute (cube, [1, 3, 2])"];
  endif
  if (isempty (cures))
    cures = {"the library needs one row for each band"};
  endif
  __gat__.fail (caller, "size",
                "cube is %d-by-%d-by-%d, with %d bands, but library is %s; %s",
                cube_size, cube_size(3), __gat__.shape (library),
                strjoin (cures, "; or "));

endfunction
