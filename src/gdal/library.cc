#include "gdal/library.h"

#include <cpl_conv.h>

#include <map>

namespace admm_gat::gdal {
namespace {

std::vector<const char*> as_list(const Names& names) {
  std::vector<const char*> list(names.size() + 1, nullptr);
  for (std::size_t k = 0; k < names.size(); ++k) list[k] = names[k].c_str();
  return list;
}

}  // namespace

Errors::Errors() {
  H5Eget_auto2(H5E_DEFAULT, &printer_, &printer_data_);
  H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
  CPLPushErrorHandlerEx(keep, this);
}

Errors::~Errors() {
  CPLPopErrorHandler();
  H5Eset_auto2(H5E_DEFAULT, printer_, printer_data_);
}

void Errors::keep(CPLErr level, CPLErrorNum, const char* message) {
  auto& errors = *static_cast<Errors*>(CPLGetErrorHandlerUserData());
  if (level >= CE_Failure && !errors.any()) errors.first_ = message;
}

void Errors::require(bool ok, const char* problem, const char* cure) const {
  if (ok) return;
  const std::string words = any() ? " (" + first_ + ")" : "";
  throw Failure(problem + words + "; " + cure);
}

NoSidecars::NoSidecars() {
  CPLSetThreadLocalConfigOption("GDAL_PAM_ENABLED", "NO");
}

NoSidecars::~NoSidecars() {
  CPLSetThreadLocalConfigOption("GDAL_PAM_ENABLED", nullptr);
}

Dataset open(const std::string& path, unsigned kind, const Names& drivers,
             const Names& siblings) {
  if (path.rfind("/vsi", 0) == 0) {
    throw Failure("GDAL would take this path for an address; move the file");
  }
  Names folder = siblings;
  folder.emplace_back(CPLGetFilename(path.c_str()));
  const Errors errors;
  Dataset dataset =
      own(GDALOpenEx(path.c_str(), kind | GDAL_OF_VERBOSE_ERROR,
                     as_list(drivers).data(), nullptr, as_list(folder).data()),
          GDALClose);
  errors.require(dataset != nullptr);
  return dataset;
}

std::string class_of(GDALDataType type) {
  // By name, since older versions lack some.
  static const std::map<std::string, std::string> classes = {
      {"Byte", "uint8"},    {"Int8", "int8"},     {"UInt16", "uint16"},
      {"Int16", "int16"},   {"UInt32", "uint32"}, {"Int32", "int32"},
      {"UInt64", "uint64"}, {"Int64", "int64"},   {"Float32", "single"},
      {"Float64", "double"}};
  const char* name = GDALGetDataTypeName(type);
  const auto found = classes.find(name == nullptr ? "" : name);
  return found == classes.end() ? "" : found->second;
}

GDALDataType type_of(const std::string& octave_class) {
  for (int k = 0; k < GDT_TypeCount; ++k) {
    const auto type = static_cast<GDALDataType>(k);
    if (class_of(type) == octave_class) return type;
  }
  throw Failure("this GDAL cannot write " + octave_class +
                "; write it as ENVI");
}

}  // namespace admm_gat::gdal
