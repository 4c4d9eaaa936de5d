// The groups and arrays of a file in netCDF or HDF5. GDAL's multidimensional
// interface reads them; the classic one takes any last two axes for the image.
#pragma once

#include <variant>

#include "gdal/cube.h"
#include "gdal/hdf5_survey.h"
#include "gdal/library.h"

namespace admm_gat::gdal {

using Value = std::variant<std::string, std::vector<double>>;

// A group or an array.
struct Node {
  std::string path;
  std::string octave_class;  // "char" for text; "" for a group or a compound
  std::vector<double> sides;
  Names dimensions;
  std::map<std::string, Value> attributes;
};

class Hdf {
 public:
  explicit Hdf(const std::string& path);

  // Throws if the file would crash the HDF5 library.
  static void try_out(const std::string& path);

  std::vector<Node> nodes() const;
  // All numbers of an array, with its last axis fastest, or its first text.
  Value value(const std::string& name) const;
  // Of an array with three axes, or with more that have a length of one.
  Storage storage(const std::string& name, const Triple& role) const;

 private:
  Owned<GDALMDArrayH> array(const std::string& name) const;

  Chunks chunks_;
  Dataset dataset_;
  Owned<GDALGroupH> root_;
};

}  // namespace admm_gat::gdal
