## SPDX-License-Identifier: GPL-3.0-or-later

## __gdal__.require (source)
##
## Fails if the package was built without GDAL, which SOURCE needs.

function require (source)
  if (! exist ("__admm_gat_gdal__", "file"))
    __io__.refuse (source, ["GeoTIFF, netCDF and HDF5 need GDAL; install ", ...
                            "libgdal-dev (Debian, Ubuntu), gdal-devel and ", ...
                            "hdf5-devel (Fedora) or gdal (Homebrew), and ", ...
                            "then admm-gat again"]);
  endif
endfunction
