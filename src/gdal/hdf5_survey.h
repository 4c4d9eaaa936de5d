// What GDAL does not tell of an HDF5 file, and so of one in netCDF-4.
#pragma once

#include <map>
#include <string>

#include "gdal/cube.h"

namespace admm_gat::gdal {

// The chunks of the arrays with three axes, by their paths. Throws if the file
// takes anything from another, which GDAL would follow. Classic netCDF has
// neither.
std::map<std::string, Triple> survey_hdf5(const std::string& path);

}  // namespace admm_gat::gdal
