// A view of the caller's data, read a column at a time.
#pragma once

#include <algorithm>
#include <array>
#include <type_traits>

#include "linalg/matrix.h"

namespace admm_gat {

// A column-major array of any arithmetic type. A dimension of length one
// broadcasts, so nothing is expanded or converted as a whole.
class Array {
 public:
  Array() = default;

  template <typename T>
  Array(const T* data, Index rows, Index columns, Index pages)
      : data_(data),
        convert_(&convert<T>),
        is_double_(std::is_same_v<T, double>),
        rows_(rows),
        columns_(columns),
        pages_(pages) {}

  // A sparse matrix, of which nothing can be read flat.
  Array(const double* values, const Index* starts, const Index* indices,
        Index rows, Index columns)
      : Array(values, rows, columns, 1) {
    starts_ = starts;
    indices_ = indices;
  }

  // The same value everywhere.
  explicit Array(double value)
      : constant_(value), rows_(1), columns_(1), pages_(1) {}

  Index rows() const { return rows_; }
  Index columns() const { return columns_; }
  Index pages() const { return pages_; }
  Index size() const { return rows_ * columns_ * pages_; }
  bool empty() const { return size() == 0; }
  // True if every column of every page is the same.
  bool uniform() const { return columns_ == 1 && pages_ == 1; }

  // The numbers that are stored.
  Array stored() const {
    if (starts_ == nullptr) return *this;
    return {static_cast<const double*>(data_), starts_[columns_], 1, 1};
  }

  // A row seen as a column, or a column as a row.
  Array turned() const {
    Array vector = *this;
    std::swap(vector.rows_, vector.columns_);
    return vector;
  }

  // Entries `first` to `first + size` in the order of storage.
  void read_flat(Index first, Index size, double* out) const {
    if (convert_ == nullptr) {
      std::fill_n(out, size, constant_);
    } else {
      convert_(data_, first, size, out);
    }
  }

  void read(Index column, Index page, Eigen::Ref<VectorXd> out) const {
    if (starts_ != nullptr) {
      out.setZero();
      for_each(column, page, [&](Index i, double entry) { out[i] = entry; });
    } else if (rows_ == 1) {
      out.setConstant(at(column, page));
    } else {
      read_flat(start(column, page), out.size(), out.data());
    }
  }

  // Calls visit(row, value) for each entry of a column that is not zero.
  template <typename Visit>
  void for_each(Index column, Index page, Visit visit) const {
    if (starts_ != nullptr) {
      const auto* values = static_cast<const double*>(data_);
      for (Index p = starts_[column]; p < starts_[column + 1]; ++p) {
        if (values[p] != 0) visit(indices_[p], values[p]);
      }
      return;
    }
    std::array<double, 256> buffer;  // NOLINT(*-member-init)
    for (Index top = 0; top < rows_; top += buffer.size()) {
      const Index size = std::min<Index>(buffer.size(), rows_ - top);
      read_flat(start(column, page) + top, size, buffer.data());
      for (Index k = 0; k < size; ++k) {
        if (buffer[k] != 0) visit(top + k, buffer[k]);
      }
    }
  }

  // The first entry of a column.
  double at(Index column, Index page) const {
    double value = 0;
    read_flat(start(column, page), 1, &value);
    return value;
  }

  // A page in place, or null if it would have to be converted.
  const double* doubles(Index page) const {
    return is_double_ && starts_ == nullptr
               ? static_cast<const double*>(data_) + start(0, page)
               : nullptr;
  }

 private:
  template <typename T>
  static void convert(const void* data, Index first, Index size, double* out) {
    std::copy_n(static_cast<const T*>(data) + first, size, out);
  }

  Index start(Index column, Index page) const {
    return rows_ *
           ((columns_ == 1 ? 0 : column) + (pages_ == 1 ? 0 : page * columns_));
  }

  const void* data_ = nullptr;
  void (*convert_)(const void*, Index, Index, double*) = nullptr;
  const Index *starts_ = nullptr, *indices_ = nullptr;
  bool is_double_ = false;
  double constant_ = 0;
  Index rows_ = 0, columns_ = 0, pages_ = 0;
};

}  // namespace admm_gat
