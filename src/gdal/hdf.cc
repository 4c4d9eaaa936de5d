#include "gdal/hdf.h"

#include <cpl_conv.h>
#include <cpl_string.h>

#include <numeric>

#include "gdal/trial.h"

namespace admm_gat::gdal {
namespace {

// Links can make a file endless.
constexpr std::size_t kMostNodes = 20000;
constexpr int kMostDepth = 32;
// The numbers of an array that a trial reads.
constexpr double kMostTried = 1e5;
// Else the netCDF driver hides what it would apply itself, as the fill.
constexpr std::array<const char*, 2> kShowAll = {"SHOW_ALL=YES", nullptr};

using Type = Owned<GDALExtendedDataTypeH>;

Type own_type(GDALExtendedDataTypeH type) {
  return own(type, GDALExtendedDataTypeRelease);
}

std::string class_of(const Type& type) {
  switch (GDALExtendedDataTypeGetClass(type.get())) {
    case GEDTC_STRING:
      return "char";
    case GEDTC_NUMERIC:
      return gdal::class_of(GDALExtendedDataTypeGetNumericDataType(type.get()));
    default:
      return "";
  }
}

Names names_in(char** list) {
  Names names(list, list + CSLCount(list));
  CSLDestroy(list);
  return names;
}

template <typename Getter, typename Handle>
std::map<std::string, Value> attributes_of(Getter get, Handle object) {
  std::size_t count = 0;
  GDALAttributeH* list = get(object, &count, kShowAll.data());
  std::map<std::string, Value> attributes;
  for (std::size_t k = 0; k < count; ++k) {
    const std::string name = GDALAttributeGetName(list[k]);
    const std::string type =
        class_of(own_type(GDALAttributeGetDataType(list[k])));
    if (type == "char") {
      const char* text = GDALAttributeReadAsString(list[k]);
      attributes[name] = std::string(text == nullptr ? "" : text);
    } else if (!type.empty()) {
      std::size_t size = 0;
      double* values = GDALAttributeReadAsDoubleArray(list[k], &size);
      attributes[name] = std::vector<double>(values, values + size);
      CPLFree(values);
    }
  }
  GDALReleaseAttributes(list, count);
  return attributes;
}

Node shape_of(GDALMDArrayH array) {
  Node node;
  node.octave_class = class_of(own_type(GDALMDArrayGetDataType(array)));
  std::size_t count = 0;
  GDALDimensionH* list = GDALMDArrayGetDimensions(array, &count);
  for (std::size_t k = 0; k < count; ++k) {
    node.sides.push_back(GDALDimensionGetSize(list[k]));
    node.dimensions.emplace_back(GDALDimensionGetName(list[k]));
  }
  GDALReleaseDimensions(list, count);
  return node;
}

// The axes of an array, less those of length one that it has beyond three.
std::vector<std::size_t> main_axes(const std::vector<double>& sides) {
  std::vector<std::size_t> axes;
  for (std::size_t k = 0; k < sides.size(); ++k) {
    if (sides[k] != 1 || axes.size() + sides.size() - k <= 3) axes.push_back(k);
  }
  return axes;
}

Node main_shape_of(GDALMDArrayH array) {
  const Node whole = shape_of(array);
  Node node;
  node.octave_class = whole.octave_class;
  for (const std::size_t k : main_axes(whole.sides)) {
    node.sides.push_back(whole.sides[k]);
    node.dimensions.push_back(whole.dimensions[k]);
  }
  return node;
}

void add_nodes(GDALGroupH group, const std::string& path, int depth,
               std::vector<Node>& nodes) {
  if (nodes.size() > kMostNodes || depth > kMostDepth) {
    throw Failure(
        "it has too many groups; copy the image to a file of its own");
  }
  nodes.push_back(
      {path, "", {}, {}, attributes_of(GDALGroupGetAttributes, group)});
  for (const std::string& name :
       names_in(GDALGroupGetMDArrayNames(group, kShowAll.data()))) {
    const auto array = own(GDALGroupOpenMDArray(group, name.c_str(), nullptr),
                           GDALMDArrayRelease);
    if (!array) continue;
    Node& node = nodes.emplace_back(main_shape_of(array.get()));
    node.path = path + name;
    node.attributes = attributes_of(GDALMDArrayGetAttributes, array.get());
  }
  for (const std::string& name :
       names_in(GDALGroupGetGroupNames(group, nullptr))) {
    const auto inner =
        own(GDALGroupOpenGroup(group, name.c_str(), nullptr), GDALGroupRelease);
    if (inner) add_nodes(inner.get(), path + name + '/', depth + 1, nodes);
  }
}

void read_array(GDALMDArrayH array, const std::vector<GUInt64>& first,
                const std::vector<std::size_t>& count, const Type& type,
                void* values) {
  const Errors errors;
  errors.require(GDALMDArrayRead(array, first.data(), count.data(), nullptr,
                                 nullptr, type.get(), values, nullptr, 0) != 0);
}

}  // namespace

Hdf::Hdf(const std::string& path)
    : chunks_(survey_hdf5(path)),
      dataset_(open(path, GDAL_OF_MULTIDIM_RASTER, {"netCDF", "HDF5"}, {})),
      root_(own(GDALDatasetGetRootGroup(dataset_.get()), GDALGroupRelease)) {
  Errors().require(root_ != nullptr);
}

void Hdf::try_out(const std::string& path) {
  const auto touch_all = [&] {
    const Hdf file(path);
    for (const Node& node : file.nodes()) {
      const double count = std::accumulate(node.sides.begin(), node.sides.end(),
                                           1.0, std::multiplies<>());
      if (node.octave_class.empty() || count > kMostTried) continue;
      try {
        file.value(node.path);
      } catch (const Failure&) {
        continue;  // It may be one that is not needed.
      }
    }
  };
  Errors().require(survives(touch_all));
}

std::vector<Node> Hdf::nodes() const {
  std::vector<Node> nodes;
  add_nodes(root_.get(), "/", 0, nodes);
  return nodes;
}

Owned<GDALMDArrayH> Hdf::array(const std::string& name) const {
  const Errors errors;
  auto array =
      own(GDALGroupOpenMDArrayFromFullname(root_.get(), name.c_str(), nullptr),
          GDALMDArrayRelease);
  errors.require(array != nullptr);
  return array;
}

Value Hdf::value(const std::string& name) const {
  const auto found = array(name);
  const Node node = shape_of(found.get());
  const std::vector<GUInt64> first(node.sides.size(), 0);
  if (node.octave_class == "char") {
    char* text = nullptr;
    read_array(found.get(), first, std::vector<std::size_t>(first.size(), 1),
               own_type(GDALExtendedDataTypeCreateString(0)), &text);
    const auto owner = own(text, VSIFree);
    return std::string(text == nullptr ? "" : text);
  }
  std::vector<double> values(GDALMDArrayGetTotalElementsCount(found.get()));
  read_array(found.get(), first, {node.sides.begin(), node.sides.end()},
             own_type(GDALExtendedDataTypeCreate(GDT_Float64)), values.data());
  return values;
}

Storage Hdf::storage(const std::string& name, const Triple& role) const {
  const auto found = array(name);
  const Node node = shape_of(found.get());
  const Type type = own_type(GDALMDArrayGetDataType(found.get()));
  const std::vector<std::size_t> axes = main_axes(node.sides);
  Storage storage;
  for (int k = 0; k < 3; ++k) {
    storage.sides[k] = node.sides[axes.at(k)];
    if (chunks_.count(name) > 0) {
      storage.chunk[k] = chunks_.at(name).at(axes[k]);
    }
  }
  storage.role = role;
  storage.octave_class = node.octave_class;
  storage.width = GDALExtendedDataTypeGetSize(type.get());
  storage.read = [dataset = dataset_, found, type, axes,
                  all = node.sides.size()](const Box& box, void* values) {
    std::vector<GUInt64> first(all, 0);
    std::vector<std::size_t> count(all, 1);
    for (int k = 0; k < 3; ++k) {
      first[axes[k]] = box.first[k];
      count[axes[k]] = box.count[k];
    }
    read_array(found.get(), first, count, type, values);
  };
  return storage;
}

}  // namespace admm_gat::gdal
