## yes = has_gdal ()
##
## True if the package was built with GDAL, and Python can make files for it.

function yes = has_gdal ()
  yes = (exist ("__admm_gat_gdal__", "file")
         && has_python ("osgeo.gdal, h5py, netCDF4"));
endfunction
