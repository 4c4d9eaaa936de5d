#include "gdal/values.h"

#include "octave/unfilled.h"

namespace admm_gat::gdal {
namespace {

class CubeHandle : public octave_base_value {
 public:
  explicit CubeHandle(std::shared_ptr<Cube> cube = nullptr)
      : cube_(std::move(cube)) {}
  octave_base_value* clone() const override { return new CubeHandle(cube_); }
  bool is_defined() const override { return true; }
  bool is_constant() const override { return true; }
  dim_vector dims() const override { return {1, 1}; }
  void print(std::ostream& out, bool) override { out << "<open cube>\n"; }
  Cube& cube() const { return *cube_; }

 private:
  std::shared_ptr<Cube> cube_;
  DECLARE_OV_TYPEID_FUNCTIONS_AND_DATA
};

DEFINE_OV_TYPEID_FUNCTIONS_AND_DATA(CubeHandle, "admm_gat cube",
                                    "admm_gat_cube")

Cell to_cell(const Names& names) {
  Cell cell(1, names.size());
  for (std::size_t k = 0; k < names.size(); ++k) cell(k) = names[k];
  return cell;
}

std::vector<double> to_numbers(const octave_value& value) {
  const NDArray array = value.array_value();
  return {array.data(), array.data() + array.numel()};
}

template <typename Array>
octave_value read_as(Cube& cube,
                     const std::array<std::vector<std::size_t>, 3>& wanted) {
  Array values(unfilled<typename Array::element_type>(
      dim_vector(wanted[0].size(), wanted[1].size(), wanted[2].size())));
  cube.read(wanted, values.fortran_vec(), octave_quit);
  return values;
}

}  // namespace

octave_value to_octave(const Value& value) {
  if (const auto* text = std::get_if<std::string>(&value)) return *text;
  const auto& numbers = std::get<std::vector<double>>(value);
  RowVector row(numbers.size());
  std::copy(numbers.begin(), numbers.end(), row.fortran_vec());
  return row;
}

octave_value to_octave(const Items& items) {
  octave_scalar_map fields;
  for (const auto& [key, value] : items) fields.assign(key, value);
  return fields;
}

octave_value to_octave(const TiffFacts& facts) {
  octave_scalar_map bands;
  for (const auto& [key, values] : facts.band_items) {
    bands.assign(key, to_cell(values));
  }
  octave_scalar_map fields;
  fields.assign("items", to_octave(facts.items));
  fields.assign("envi_items", to_octave(facts.envi_items));
  fields.assign("band_items", bands);
  fields.assign("has_mask", facts.has_mask);
  fields.assign("fills", to_octave(facts.fills));
  fields.assign("gain", to_octave(facts.gain));
  fields.assign("offset", to_octave(facts.offset));
  return fields;
}

TiffFacts to_facts(const octave_scalar_map& fields) {
  TiffFacts facts;
  const auto envi = fields.getfield("envi_items").scalar_map_value();
  for (auto item = envi.begin(); item != envi.end(); ++item) {
    facts.envi_items[envi.key(item)] = envi.contents(item).string_value();
  }
  const auto bands = fields.getfield("band_items").scalar_map_value();
  for (auto item = bands.begin(); item != bands.end(); ++item) {
    facts.band_items[bands.key(item)] = to_names(bands.contents(item));
  }
  facts.fills = to_numbers(fields.getfield("fills"));
  facts.gain = to_numbers(fields.getfield("gain"));
  facts.offset = to_numbers(fields.getfield("offset"));
  return facts;
}

octave_value to_octave(const std::vector<Node>& nodes) {
  const dim_vector sides(1, nodes.size());
  Cell paths(sides), classes(sides), sizes(sides), dimensions(sides),
      attributes(sides);
  for (std::size_t k = 0; k < nodes.size(); ++k) {
    paths(k) = nodes[k].path;
    classes(k) = nodes[k].octave_class;
    sizes(k) = to_octave(nodes[k].sides);
    dimensions(k) = to_cell(nodes[k].dimensions);
    octave_scalar_map fields;
    for (const auto& [name, value] : nodes[k].attributes) {
      fields.assign(name, to_octave(value));
    }
    attributes(k) = fields;
  }
  octave_map list(sides);
  list.assign("path", paths);
  list.assign("class", classes);
  list.assign("sides", sizes);
  list.assign("dimensions", dimensions);
  list.assign("attributes", attributes);
  return list;
}

Names to_names(const octave_value& cell) {
  const Array<std::string> strings = cell.cellstr_value();
  return {strings.data(), strings.data() + strings.numel()};
}

octave_value to_handle(std::shared_ptr<Cube> cube) {
  if (CubeHandle::static_type_id() < 0) CubeHandle::register_type();
  return octave_value(new CubeHandle(std::move(cube)));
}

Cube& to_cube(const octave_value& handle) {
  return dynamic_cast<const CubeHandle&>(handle.get_rep()).cube();
}

octave_value read_cube(Cube& cube, const octave_value_list& indices) {
  const Storage& storage = cube.storage();
  std::array<std::vector<std::size_t>, 3> wanted;
  for (int axis = 0; axis < 3; ++axis) {
    const std::size_t role = storage.role[axis];
    for (const double index : to_numbers(indices(role))) {
      if (!(index >= 1 && index <= storage.sides[axis])) {
        throw Failure("an index lies outside it");
      }
      wanted[role].push_back(index - 1);
    }
  }
  static const std::map<std::string, decltype(&read_as<NDArray>)> readers = {
      {"double", read_as<NDArray>},     {"single", read_as<FloatNDArray>},
      {"int8", read_as<int8NDArray>},   {"uint8", read_as<uint8NDArray>},
      {"int16", read_as<int16NDArray>}, {"uint16", read_as<uint16NDArray>},
      {"int32", read_as<int32NDArray>}, {"uint32", read_as<uint32NDArray>},
      {"int64", read_as<int64NDArray>}, {"uint64", read_as<uint64NDArray>}};
  return readers.at(storage.octave_class)(cube, wanted);
}

}  // namespace admm_gat::gdal
