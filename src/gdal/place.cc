#include "gdal/place.h"

#include <cpl_string.h>
#include <cpl_vsi.h>

#include <cmath>
#include <cstdlib>

namespace admm_gat::gdal {
namespace {

constexpr double kFoot = 0.3048;

// The header keeps 15 digits.
bool are_alike(const Transform& a, const Transform& b) {
  const double step = std::hypot(a[1], a[4]);
  for (int k = 0; k < 6; ++k) {
    const double scale = step + std::abs(a[k]);
    if (!(std::abs(a[k] - b[k]) <= 1e-10 * scale)) return false;
  }
  return true;
}

}  // namespace

Items items_of(GDALMajorObjectH object, const char* domain) {
  Items items;
  CSLConstList list = GDALGetMetadata(object, domain);
  for (; list != nullptr && *list != nullptr; ++list) {
    const std::string item = *list;
    const std::size_t sign = item.find('=');
    if (sign == 0 || sign == std::string::npos) continue;
    std::string key = item.substr(0, sign);
    for (char& c : key) c = c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
    items[key] = item.substr(sign + 1);
  }
  return items;
}

// OSRSetFromUserInput would also take the name of a file, or an address.
Owned<OGRSpatialReferenceH> coordinate_system(const std::string& text) {
  const auto system = own(OSRNewSpatialReference(nullptr), OSRRelease);
  std::string copy = text;
  char* rest = copy.data();
  const OGRErr failed =
      text.rfind("EPSG:", 0) == 0
          ? OSRImportFromEPSG(system.get(), std::atoi(rest + 5))
          : OSRImportFromWkt(system.get(), &rest);
  return failed == OGRERR_NONE ? system : nullptr;
}

// GDAL writes the header of one pixel in memory, and reads it back.
Items envi_place(Transform transform, OGRSpatialReferenceH system) {
  const char* data = "/vsimem/admm-gat-place.img";
  const char* header = "/vsimem/admm-gat-place.hdr";
  const Errors errors;
  const NoSidecars alone;
  Dataset image = own(
      GDALCreate(GDALGetDriverByName("ENVI"), data, 1, 1, 1, GDT_Byte, nullptr),
      GDALClose);
  errors.require(image != nullptr, "its place cannot be converted",
                 "install a GDAL that has the ENVI driver");
  GDALSetGeoTransform(image.get(), transform.data());
  if (system != nullptr) GDALSetSpatialRef(image.get(), system);
  image.reset();

  const std::array<const char*, 2> drivers = {"ENVI", nullptr};
  image =
      own(GDALOpenEx(data, GDAL_OF_RASTER, drivers.data(), nullptr, nullptr),
          GDALClose);
  Items place;
  Transform again{};
  if (image && GDALGetGeoTransform(image.get(), again.data()) == CE_None &&
      are_alike(transform, again)) {
    // Its metadata would lack an entry that has a second equals sign.
    const CPLStringList lines(CSLLoad(header));
    for (int k = 0; k < lines.size(); ++k) {
      const std::string line = lines[k];
      const std::size_t sign = line.find(" = ");
      const std::string key = line.substr(0, sign);
      if (key == "map info" || key == "projection info" ||
          key == "coordinate system string") {
        place[key] = line.substr(sign + 3);
      }
    }
  }
  // A reader would take this for the international foot, whatever the system
  // says.
  const std::string feet = ", units=Feet";
  if (place.count("map info") > 0 && system != nullptr &&
      OSRGetLinearUnits(system, nullptr) != kFoot) {
    std::string& text = place["map info"];
    if (text.find(feet) != text.npos) text.erase(text.find(feet), feet.size());
  }
  image.reset();
  VSIUnlink(data);
  VSIUnlink(header);
  return place;
}

}  // namespace admm_gat::gdal
