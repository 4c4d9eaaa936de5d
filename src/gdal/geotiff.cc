#include "gdal/geotiff.h"

#include <cpl_conv.h>

#include <algorithm>

namespace admm_gat::gdal {
namespace {

constexpr std::size_t kStripBytes = 1 << 24;
constexpr const char* kDescription = "description";

// Moves a box between a dataset and memory, where it lies as `role` says.
bool transfer(GDALDatasetH dataset, GDALRWFlag way, const Triple& role,
              const Box& box, void* values) {
  const GDALDataType type =
      GDALGetRasterDataType(GDALGetRasterBand(dataset, 1));
  std::array<int, 3> first{}, count{};
  std::array<GSpacing, 3> spacing{};
  GSpacing step = GDALGetDataTypeSizeBytes(type);
  for (int axis = 2; axis >= 0; --axis) {
    first[role[axis]] = box.first[axis];
    count[role[axis]] = box.count[axis];
    spacing[role[axis]] = step;
    step *= box.count[axis];
  }
  std::vector<int> bands(count[2]);
  for (int k = 0; k < count[2]; ++k) bands[k] = first[2] + k + 1;
  const CPLErr result = GDALDatasetRasterIOEx(
      dataset, way, first[1], first[0], count[1], count[0], values, count[1],
      count[0], type, count[2], bands.data(), spacing[1], spacing[0],
      spacing[2], nullptr);
  // Else GDAL would keep blocks up to a twentieth of the machine's memory.
  GDALFlushCache(dataset);
  return result == CE_None;
}

bool has_structure(GDALMajorObjectH object, const char* key,
                   const char* value) {
  return items_of(object, "IMAGE_STRUCTURE")[key] == value;
}

void set_facts(GDALDatasetH tiff, const TiffFacts& facts) {
  for (const auto& [key, value] : facts.envi_items) {
    GDALSetMetadataItem(tiff, key.c_str(), value.c_str(), "ENVI");
  }
  for (int k = 0; k < GDALGetRasterCount(tiff); ++k) {
    GDALRasterBandH band = GDALGetRasterBand(tiff, k + 1);
    for (const auto& [key, values] : facts.band_items) {
      if (key == kDescription) {
        GDALSetDescription(band, values.at(k).c_str());
      } else {
        GDALSetMetadataItem(band, key.c_str(), values.at(k).c_str(), nullptr);
      }
    }
    for (const double fill : facts.fills) GDALSetRasterNoDataValue(band, fill);
    if (facts.gain.at(k) != 1 || facts.offset.at(k) != 0) {
      GDALSetRasterScale(band, facts.gain[k]);
      GDALSetRasterOffset(band, facts.offset[k]);
    }
  }
}

}  // namespace

Tiff::Tiff(const std::string& path, const Names& sidecars)
    : dataset_(open(path, GDAL_OF_RASTER, {"GTiff"}, sidecars)) {
  if (GDALGetRasterCount(dataset_.get()) == 0) {
    throw Failure("it has no bands; get it again");
  }
}

int Tiff::bands() const {
  const int all = GDALGetRasterCount(dataset_.get());
  GDALRasterBandH last = GDALGetRasterBand(dataset_.get(), all);
  // GDAL marks any fourth band of bytes as alpha, unless it is told not to.
  const bool is_alpha =
      all > 1 && GDALGetRasterColorInterpretation(last) == GCI_AlphaBand &&
      !(all == 4 && GDALGetRasterDataType(last) == GDT_Byte);
  return is_alpha ? all - 1 : all;
}

GDALRasterBandH Tiff::mask_band() const {
  GDALDatasetH tiff = dataset_.get();
  if (bands() < GDALGetRasterCount(tiff)) {
    return GDALGetRasterBand(tiff, bands() + 1);
  }
  GDALRasterBandH first = GDALGetRasterBand(tiff, 1);
  return GDALGetMaskFlags(first) == GMF_PER_DATASET ? GDALGetMaskBand(first)
                                                    : nullptr;
}

Storage Tiff::mask() const {
  Storage mask = storage();
  mask.sides[0] = mask.chunk[0] = mask.width = 1;
  mask.octave_class = "uint8";
  mask.read = [dataset = dataset_, band = mask_band()](const Box& box,
                                                       void* values) {
    const Errors errors;
    errors.require(GDALRasterIO(band, GF_Read, box.first[2], box.first[1],
                                box.count[2], box.count[1], values,
                                box.count[2], box.count[1], GDT_Byte, 0,
                                0) == CE_None);
    GDALFlushRasterCache(band);
    GDALFlushCache(dataset.get());
  };
  return mask;
}

Storage Tiff::storage() const {
  GDALDatasetH tiff = dataset_.get();
  GDALRasterBandH band = GDALGetRasterBand(tiff, 1);
  const std::size_t rows = GDALGetRasterYSize(tiff);
  const std::size_t columns = GDALGetRasterXSize(tiff);
  const std::size_t bands = this->bands();
  int wide = 0;
  int tall = 0;
  GDALGetBlockSize(band, &wide, &tall);
  const bool by_pixel = has_structure(tiff, "interleave", "PIXEL");

  // GDAL holds its blocks by band, however the file does.
  Storage storage;
  storage.role = {2, 0, 1};
  storage.sides = {bands, rows, columns};
  storage.chunk = {by_pixel ? bands : 1, static_cast<std::size_t>(tall),
                   static_cast<std::size_t>(wide)};
  const GDALDataType type = GDALGetRasterDataType(band);
  storage.octave_class =
      has_structure(band, "pixeltype", "SIGNEDBYTE") ? "int8" : class_of(type);
  storage.width = GDALGetDataTypeSizeBytes(type);
  storage.read = [dataset = dataset_, role = storage.role](const Box& box,
                                                           void* values) {
    const Errors errors;
    errors.require(transfer(dataset.get(), GF_Read, role, box, values));
  };
  return storage;
}

TiffFacts Tiff::facts() const {
  GDALDatasetH tiff = dataset_.get();
  const int bands = this->bands();
  TiffFacts facts;
  facts.has_mask = mask_band() != nullptr;
  facts.items = items_of(tiff, nullptr);
  facts.envi_items = items_of(tiff, "ENVI");
  for (int k = 0; k < bands; ++k) {
    GDALRasterBandH band = GDALGetRasterBand(tiff, k + 1);
    Items items = {{kDescription, GDALGetDescription(band)}};
    for (const char* domain : {"", "ENVI", "IMAGERY"}) {
      items.merge(items_of(band, domain));
    }
    for (const auto& [key, value] : items) {
      // A key that the first band lacks cannot serve.
      if (k == 0) facts.band_items[key].resize(bands);
      if (facts.band_items.count(key) > 0) facts.band_items[key][k] = value;
    }
    int has_fill = 0;
    const double fill = GDALGetRasterNoDataValue(band, &has_fill);
    if (has_fill != 0) facts.fills.push_back(fill);
    facts.gain.push_back(GDALGetRasterScale(band, nullptr));
    facts.offset.push_back(GDALGetRasterOffset(band, nullptr));
  }
  return facts;
}

std::optional<Items> Tiff::place() const {
  Transform transform{};
  if (GDALGetGeoTransform(dataset_.get(), transform.data()) != CE_None) {
    return std::nullopt;
  }
  return envi_place(transform, GDALGetSpatialRef(dataset_.get()));
}

void write_tiff(const std::string& data, const std::string& header,
                const std::string& octave_class, const std::string& path,
                const TiffFacts& facts, const std::function<void()>& poll) {
  const NoSidecars alone;
  const Dataset envi =
      open(data, GDAL_OF_RASTER, {"ENVI"}, {CPLGetFilename(header.c_str())});
  const std::size_t rows = GDALGetRasterYSize(envi.get());
  const std::size_t columns = GDALGetRasterXSize(envi.get());
  const std::size_t bands = GDALGetRasterCount(envi.get());
  const GDALDataType type = type_of(octave_class);

  const Errors errors;
  const auto require = [&](bool ok) {
    errors.require(ok && !errors.any(), "it could not be written",
                   "is the disk full?");
  };
  // Else three or four bands of bytes would be taken for colours.
  std::array<const char*, 4> options = {"PHOTOMETRIC=MINISBLACK",
                                        "INTERLEAVE=BAND", "BIGTIFF=IF_SAFER"};
  Dataset tiff =
      own(GDALCreate(GDALGetDriverByName("GTiff"), path.c_str(), columns, rows,
                     bands, type, const_cast<char**>(options.data())),
          GDALClose);
  require(tiff != nullptr);
  Transform transform{};
  if (GDALGetGeoTransform(envi.get(), transform.data()) == CE_None) {
    GDALSetGeoTransform(tiff.get(), transform.data());
    GDALSetSpatialRef(tiff.get(), GDALGetSpatialRef(envi.get()));
  }
  set_facts(tiff.get(), facts);

  const std::size_t row = columns * bands * GDALGetDataTypeSizeBytes(type);
  const std::size_t step = std::clamp<std::size_t>(kStripBytes / row, 1, rows);
  std::vector<char> strip(step * row);
  for (std::size_t top = 0; top < rows; top += step) {
    poll();
    const Box box = {{top, 0, 0}, {std::min(step, rows - top), bands, columns}};
    require(transfer(envi.get(), GF_Read, {0, 2, 1}, box, strip.data()) &&
            transfer(tiff.get(), GF_Write, {0, 2, 1}, box, strip.data()));
  }
  tiff.reset();
  require(true);
}

}  // namespace admm_gat::gdal
