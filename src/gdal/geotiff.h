// Reading and writing GeoTIFF.
#pragma once

#include <optional>

#include "gdal/cube.h"
#include "gdal/place.h"

namespace admm_gat::gdal {

// What a GeoTIFF tells beside its numbers.
struct TiffFacts {
  Items items;       // of the file
  Items envi_items;  // of its domain ENVI
  // For each key, a value for each band. "description" has their names.
  std::map<std::string, Names> band_items;
  bool has_mask = false;
  std::vector<double> fills;
  std::vector<double> gain, offset;  // for each band
};

class Tiff {
 public:
  Tiff(const std::string& path, const Names& sidecars);

  // Without any alpha band, which is the mask.
  Storage storage() const;
  // One band, in which 0 marks a pixel without data. It needs facts().has_mask.
  Storage mask() const;
  TiffFacts facts() const;
  // As from envi_place, or none if the file has no transform.
  std::optional<Items> place() const;

 private:
  int bands() const;
  GDALRasterBandH mask_band() const;

  Dataset dataset_;
};

// Copies the numbers and the place of an ENVI image that we wrote. Its bytes
// are those of `octave_class`, which older versions of GDAL cannot read there.
void write_tiff(const std::string& data, const std::string& header,
                const std::string& octave_class, const std::string& path,
                const TiffFacts& facts, const std::function<void()>& poll);

}  // namespace admm_gat::gdal
