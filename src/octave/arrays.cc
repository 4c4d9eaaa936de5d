#include "octave/arrays.h"

#include <octave/parse.h>

#include <array>
#include <cstdint>

#include "linalg/memory.h"

namespace admm_gat {
namespace {

// The most entries of a sparse, diagonal or range value that is made full: 2
// GB.
constexpr double kMostEntriesMadeFull = 1 << 28;

bool is_stored_full(const octave_value& value) {
  return !value.issparse() && !value.is_diag_matrix() &&
         !value.is_perm_matrix() && !value.is_range();
}

}  // namespace

bool broadcasts(const Array& array, const Extent& extent) {
  const auto fits = [](Index size, Index wanted) {
    return size == 1 || size == wanted;
  };
  return fits(array.rows(), extent.rows) &&
         fits(array.columns(), extent.columns) &&
         fits(array.pages(), extent.pages);
}

std::string subscript(const Extent& extent, Index flat) {
  const Index page_size = extent.rows * extent.columns;
  if (extent.pages == 1 && page_size == 1) return "";
  if (extent.pages == 1 && (extent.rows == 1 || extent.columns == 1)) {
    return text("(", flat + 1, ")");
  }
  return text("(", flat % extent.rows + 1, ",",
              flat % page_size / extent.rows + 1,
              extent.pages > 1 ? text(",", flat / page_size + 1) : "", ")");
}

void Arrays::check_type(const std::string& name,
                        const octave_value& value) const {
  if (!value.isnumeric() && !value.islogical()) {
    caller_.fail("type", name, " is of class ", value.class_name(),
                 "; it must be a real numeric array");
  }
  if (value.iscomplex()) {
    caller_.fail("type", name, " is complex; it must be real");
  }
  if (value.ndims() > 3) {
    caller_.fail("size", name, " is ", shape(value),
                 "; it can have at most three dimensions");
  }
}

template <typename Element, typename OctaveArray>
Array Arrays::keep(const OctaveArray& array) {
  static_assert(sizeof(Element) == sizeof(*array.data()));
  kept_.push_back(std::make_shared<OctaveArray>(array));  // shares the data
  return {reinterpret_cast<const Element*>(array.data()), array.rows(),
          array.columns(), array.ndims() > 2 ? array.dims()(2) : 1};
}

// Most BLAS count in 32 bits.
void Arrays::check_rows(const std::string& name,
                        const octave_value& value) const {
  const Index most =
      std::max(value.rows(), is_stored_full(value) ? 0 : value.columns());
  if (most > 1000000000) {
    caller_.fail("too_large", name, " is ", shape(value),
                 "; it can have at most 1e9 rows, and as many sparse columns");
  }
}

template <typename Integer>
const Index* Arrays::keep_indices(const Integer* indices, Index size) {
  if constexpr (std::is_same_v<Integer, Index>) {
    return indices;
  } else {
    const auto copy = std::make_shared<Indices>(indices, indices + size);
    kept_.push_back(copy);
    return copy->data();
  }
}

Array Arrays::matrix(const std::string& name, const octave_value& value) {
  check_type(name, value);
  if (is_stored_full(value) || value.rows() <= 1 || value.columns() <= 1) {
    return view(name, value);
  }
  check_rows(name, value);
  // The vectors of a solve are full, whatever the matrix is.
  require_memory("the vectors of this problem",
                 400.0 * (value.rows() + value.columns()));
  const octave_value sparse =
      value.issparse() ? value : octave::feval("sparse", ovl(value), 1)(0);
  const auto A =
      std::make_shared<const SparseMatrix>(sparse.sparse_matrix_value());
  kept_.push_back(A);
  return {A->data(), keep_indices(A->cidx(), A->cols() + 1),
          keep_indices(A->ridx(), A->nnz()), A->rows(), A->cols()};
}

Array Arrays::view(const std::string& name, const octave_value& value) {
  check_type(name, value);
  const auto rows = static_cast<double>(value.rows());
  if (!is_stored_full(value) &&
      rows * static_cast<double>(value.columns()) > kMostEntriesMadeFull) {
    caller_.fail("too_large", name, " is ", shape(value),
                 " and would have to be made full; the limit for that is 2^28 "
                 "entries. Pass full (",
                 name, ") if memory allows, or fewer columns at a time");
  }
  check_rows(name, value);
  switch (value.builtin_type()) {
    case btyp_float:
      return keep<float>(value.float_array_value());
    case btyp_bool:
      return keep<bool>(value.bool_array_value());
    case btyp_int8:
      return keep<std::int8_t>(value.int8_array_value());
    case btyp_int16:
      return keep<std::int16_t>(value.int16_array_value());
    case btyp_int32:
      return keep<std::int32_t>(value.int32_array_value());
    case btyp_int64:
      return keep<std::int64_t>(value.int64_array_value());
    case btyp_uint8:
      return keep<std::uint8_t>(value.uint8_array_value());
    case btyp_uint16:
      return keep<std::uint16_t>(value.uint16_array_value());
    case btyp_uint32:
      return keep<std::uint32_t>(value.uint32_array_value());
    case btyp_uint64:
      return keep<std::uint64_t>(value.uint64_array_value());
    default:
      return keep<double>(value.array_value());
  }
}

Index first_outside(const Array& array, const Range& range) {
  const auto within = [range](double value) {
    return (value >= range.least && value <= range.most) ||
           (range.or_NaN && std::isnan(value));
  };
  std::array<double, 1024> buffer;  // NOLINT(*-member-init)
  for (Index first = 0; first < array.size(); first += buffer.size()) {
    const Index size = std::min<Index>(buffer.size(), array.size() - first);
    const double* values = array.doubles(0);
    if (values == nullptr) array.read_flat(first, size, buffer.data());
    values = values == nullptr ? buffer.data() : values + first;
    double outside = 0;
#pragma omp simd reduction(+ : outside)
    for (Index k = 0; k < size; ++k) outside += within(values[k]) ? 0.0 : 1.0;
    if (outside == 0) continue;
    return first + (std::find_if_not(values, values + size, within) - values);
  }
  return -1;
}

void Arrays::check_range(const std::string& name, const Array& array,
                         const Range& range) const {
  const Index bad = first_outside(array, range);
  if (bad < 0) return;
  double value = 0;
  array.read_flat(bad, 1, &value);
  caller_.fail("value", name,
               subscript({array.rows(), array.columns(), array.pages()}, bad),
               " is ", number(value), "; it must be ", range.words);
}

Array Arrays::broadcast(const std::string& name, const octave_value& value,
                        const Extent& extent, const Range& range) {
  Array array = view(name, value);
  const bool is_vector = array.rows() == 1 || array.columns() == 1;
  const bool wants_vector = extent.rows == 1 || extent.columns <= 1;
  if (is_vector && wants_vector && !broadcasts(array, extent)) {
    array = array.turned();
  }
  if (!broadcasts(array, extent)) {
    caller_.fail("size", name, " is ", shape(value), "; it must be ",
                 extent.rows, "-by-", extent.columns,
                 extent.pages > 1 ? text("-by-", extent.pages) : "",
                 ", or have 1 in place of any of these sizes",
                 array.columns() == extent.rows ? ". Is it transposed?" : "");
  }
  check_range(name, array, range);
  return array;
}

}  // namespace admm_gat
