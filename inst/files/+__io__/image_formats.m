## SPDX-License-Identifier: GPL-3.0-or-later

## formats = __io__.image_formats ()
##
## The formats of images.  Each has a folder with the same two functions:
##
##   recognise (bytes, text)             from the start of a file
##   describe (source, data, variable)   the raster of __open_cube__, whose
##                                       field read gives any window
##
## A format whose files hold their own numbers has their extensions.

function formats = image_formats ()
  persistent list = cell2struct ({
    "GeoTIFF", @__geotiff__.recognise, @__geotiff__.describe, {".tif", ".tiff"}
    "netCDF or HDF5", @__hdf__.recognise, @__hdf__.describe, ...
      {".nc", ".nc4", ".h5", ".he5", ".hdf5", ".hdf"}
    "ENVI", @__envi__.recognise, @__envi__.describe, {}
    "PDS3", @__pds__.recognise, @__pds__.describe, {}
    }, {"name", "recognise", "describe", "extensions"}, 2)';
  formats = list;
endfunction
