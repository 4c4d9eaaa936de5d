## SPDX-License-Identifier: GPL-3.0-or-later

## yes = __hdf__.recognise (bytes, text)
##
## True if a file that starts with these BYTES is in netCDF or HDF5.

function yes = recognise (bytes, ~)
  yes = any (strncmp (bytes, {"CDF\1", "CDF\2", "CDF\5", "\211HDF"}, 4));
endfunction
