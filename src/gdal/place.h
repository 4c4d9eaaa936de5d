// The place of an image on the ground, in the words of an ENVI header.
#pragma once

#include <ogr_srs_api.h>

#include <array>
#include <map>
#include <string>

#include "gdal/library.h"

namespace admm_gat::gdal {

using Items = std::map<std::string, std::string>;
// GDAL's six numbers, which take a column and a row to the map.
using Transform = std::array<double, 6>;

// The metadata of a dataset or a band in one domain, with keys in lower case.
Items items_of(GDALMajorObjectH object, const char* domain);

// A coordinate system from WKT or "EPSG:4326"; null from anything else.
Owned<OGRSpatialReferenceH> coordinate_system(const std::string& text);

// `map info` and its kin, or nothing if they cannot hold the transform, as when
// the pixels are sheared. The system may be null.
Items envi_place(Transform transform, OGRSpatialReferenceH system);

}  // namespace admm_gat::gdal
