## SPDX-License-Identifier: GPL-3.0-or-later

## warnings = __hdf__.check_length (cube, raster)
##
## Classic netCDF gives zeros for what was cut off a file.  The sizes of its
## arrays show that, unless less is lost than the header takes.

function warnings = check_length (cube, raster)

  warnings = {};
  [start, total] = __io__.first_bytes (cube.source, 3);
  if (! strcmp (start, "CDF"))
    return;
  endif
  arrays = cube.nodes(! ismember ({cube.nodes.class}, {"", "char"}));
  bytes = @(array) __raw__.bytes (array, prod (array.sides));
  if (total < sum (arrayfun (bytes, arrays)))
    __io__.refuse (cube.source, "it is cut short; get it again");
  endif
  [id, closer] = __io__.open_file (cube.source, "r");
  fseek (id, -4, SEEK_END);
  if (raster.read (num2cell (raster.size){:}) == 0 && any (fread (id, 4)))
    warnings = {["the image in ", cube.source.file, ...
                 " ends in zeros, as it would if the file were cut short"]};
  endif

endfunction
