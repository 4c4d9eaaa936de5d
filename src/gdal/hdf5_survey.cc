#include "gdal/hdf5_survey.h"

#include <array>

#include "gdal/library.h"

namespace admm_gat::gdal {
namespace {

struct Survey {
  Chunks chunks;
  std::string external;  // The first object that lies in another file.
};

bool lies_within(hid_t array, const std::string& name, Survey& survey) {
  const hid_t properties = H5Dget_create_plist(array);
  const H5D_layout_t layout = H5Pget_layout(properties);
  const bool is_within =
      layout != H5D_VIRTUAL && H5Pget_external_count(properties) == 0;
  std::array<hsize_t, H5S_MAX_RANK> chunk{};
  const int axes = layout == H5D_CHUNKED
                       ? H5Pget_chunk(properties, chunk.size(), chunk.data())
                       : 0;
  if (axes > 0) survey.chunks[name].assign(chunk.begin(), chunk.begin() + axes);
  H5Pclose(properties);
  return is_within;
}

herr_t visit(hid_t root, const char* name, const H5L_info_t* link, void* data) {
  auto& survey = *static_cast<Survey*>(data);
  const std::string path = std::string("/") + name;
  bool is_within = link->type == H5L_TYPE_SOFT;
  if (link->type == H5L_TYPE_HARD) {
    const hid_t object = H5Oopen(root, name, H5P_DEFAULT);
    if (object < 0) return -1;
    is_within =
        H5Iget_type(object) != H5I_DATASET || lies_within(object, path, survey);
    H5Oclose(object);
  }
  if (!is_within) survey.external = path;
  return is_within ? 0 : 1;
}

}  // namespace

Chunks survey_hdf5(const std::string& path) {
  const Errors errors;
  if (H5Fis_hdf5(path.c_str()) == 0) return {};
  const hid_t file = H5Fopen(path.c_str(), H5F_ACC_RDONLY, H5P_DEFAULT);
  errors.require(file >= 0, "it cannot be opened",
                 "it is cut short or in use, so get it again or close it");
  Survey survey;
  const herr_t result =
      H5Lvisit(file, H5_INDEX_NAME, H5_ITER_NATIVE, visit, &survey);
  H5Fclose(file);
  errors.require(result >= 0);
  if (result > 0) {
    throw Failure(survey.external +
                  " lies in another file, which is not followed; name that "
                  "file, or join them with h5repack");
  }
  return survey.chunks;
}

}  // namespace admm_gat::gdal
