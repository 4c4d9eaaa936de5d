// Between Octave's values and those of this folder.
#pragma once

#include <octave/oct.h>

#include "gdal/geotiff.h"
#include "gdal/hdf.h"

namespace admm_gat::gdal {

octave_value to_octave(const Value& value);
octave_value to_octave(const Items& items);
octave_value to_octave(const TiffFacts& facts);
octave_value to_octave(const std::vector<Node>& nodes);
TiffFacts to_facts(const octave_scalar_map& fields);
Names to_names(const octave_value& cell);

// A value that owns the cube, and so keeps its file open until it is cleared.
octave_value to_handle(std::shared_ptr<Cube> cube);
Cube& to_cube(const octave_value& handle);

// Rows, columns and bands, counted from 1, as an array of the file's class.
octave_value read_cube(Cube& cube, const octave_value_list& indices);

}  // namespace admm_gat::gdal
