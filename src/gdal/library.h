// GDAL's C interface, made safe to call: handles that release themselves,
// failures as exceptions, and only the drivers and the files that we name.
#pragma once

#include <gdal.h>
#include <hdf5.h>

#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace admm_gat::gdal {

// Its text says what is wrong with the file, and the cure.
struct Failure : std::runtime_error {
  using std::runtime_error::runtime_error;
};

template <typename Handle>
using Owned = std::shared_ptr<std::remove_pointer_t<Handle>>;

template <typename Handle, typename Release>
Owned<Handle> own(Handle handle, Release release) {
  return handle == nullptr ? nullptr : Owned<Handle>(handle, release);
}

// While one lives, GDAL and HDF5 print nothing, and GDAL's first error is kept.
class Errors {
 public:
  Errors();
  ~Errors();
  Errors(const Errors&) = delete;
  Errors& operator=(const Errors&) = delete;

  bool any() const { return !first_.empty(); }

  // Throws unless ok. GDAL's own words go between the problem and the cure.
  void require(bool ok, const char* problem = "it cannot be read",
               const char* cure = "it is damaged, so get it again") const;

 private:
  static void CPL_STDCALL keep(CPLErr level, CPLErrorNum number,
                               const char* message);

  std::string first_;
  H5E_auto2_t printer_ = nullptr;
  void* printer_data_ = nullptr;
};

// While one lives, GDAL neither reads nor writes any .aux.xml.
class NoSidecars {
 public:
  NoSidecars();
  ~NoSidecars();
  NoSidecars(const NoSidecars&) = delete;
  NoSidecars& operator=(const NoSidecars&) = delete;
};

using Names = std::vector<std::string>;
using Dataset = Owned<GDALDatasetH>;

// Opens an absolute, local path. To GDAL, its folder holds only these siblings.
Dataset open(const std::string& path, unsigned kind, const Names& drivers,
             const Names& siblings);

// Octave's class for one of GDAL's types, or "" if that is not real.
std::string class_of(GDALDataType type);
GDALDataType type_of(const std::string& octave_class);

}  // namespace admm_gat::gdal
