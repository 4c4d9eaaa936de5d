// What GDAL does not tell of an HDF5 file, and so of one in netCDF-4.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace admm_gat::gdal {

using Chunks = std::map<std::string, std::vector<std::size_t>>;

// The sides of the chunks of each array, by its path. Throws if the file
// takes anything from another, which GDAL would follow. Classic netCDF has
// neither.
Chunks survey_hdf5(const std::string& path);

}  // namespace admm_gat::gdal
