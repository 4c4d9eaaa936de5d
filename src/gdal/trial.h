// The HDF5 library can crash or loop on a damaged file, and Octave holds the
// user's work. So a copy of the process tries the file first.
#pragma once

#include <functional>

namespace admm_gat::gdal {

// False if the work crashes or does not end. What it throws does not count.
// Where a process cannot be copied, as on Windows, nothing is tried.
bool survives(const std::function<void()>& work);

}  // namespace admm_gat::gdal
