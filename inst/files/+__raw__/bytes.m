## SPDX-License-Identifier: GPL-3.0-or-later

## bytes = __raw__.bytes (raster, count)
##
## The space that COUNT of its stored numbers take, or all of them.

function bytes = bytes (raster, count = prod (raster.size))
  bytes = count * sizeof (zeros (1, raster.class));
endfunction
