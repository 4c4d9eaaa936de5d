// A matrix for the kernels to eliminate in, in double or in double-double.
#pragma once

#include "linalg/kernels.h"
#include "linalg/matrix.h"

namespace admm_gat {

inline Index padded(Index size) {
  return (size + kPadding - 1) / kPadding * kPadding;
}

// Each column starts on a cache line. In double-double, its low parts follow
// its high ones.
class PaddedMatrix {
 public:
  explicit PaddedMatrix(Arithmetic arithmetic) : arithmetic_(arithmetic) {}

  // Leaves no columns. Zeros pad those to come to a multiple of kPadding.
  void reset(Index rows);
  // Appends columns of zeros.
  void add_columns(Index added);
  // The last column takes the place of column q.
  void remove_column(Index q);
  void swap_columns(Index a, Index b);

  Index rows() const { return rows_; }  // with the padding
  Index columns() const { return columns_; }
  Arithmetic arithmetic() const { return arithmetic_; }

  // The nearest double.
  double operator()(Index p, Index q) const { return data_[q * stride_ + p]; }
  Split column(Index q) const {
    double* const high = data_ + q * stride_;
    return {high, stride_ > rows_ ? high + rows_ : nullptr};
  }
  // The first `height` rows of these columns.
  ColumnList view(const Index* list, Index size, Index height) const {
    return {column(0), height, stride_, list, size};
  }
  // A pass over the columns from `first` up to `last`, for the caller to fill.
  Sweep sweep(Index first, Index last) const {
    return {column(first), rows_, stride_, last - first};
  }

  // These move a column, or a row over `divisor`, to `out`, and leave zeros.
  void take_column(Index q, Split out);
  void take_row(Index p, DoubleDouble divisor, Split out);
  // The columns from `first` on gain the leading ones times B.
  void add_combinations(Index first, ConstView<double> B);

 private:
  Eigen::Map<MatrixXd> storage() const { return {data_, stride_, columns_}; }

  Arithmetic arithmetic_;
  VectorXd memory_;
  double* data_ = nullptr;
  Index rows_ = 0, stride_ = 0, columns_ = 0;
};

// A work vector, with low parts if its Arithmetic has them.
class SplitVector {
 public:
  explicit SplitVector(Arithmetic arithmetic) : arithmetic_(arithmetic) {}

  Split with_room(Index size) {
    reserve(high_, size);
    if (arithmetic_ == Arithmetic::kDoubleDouble) reserve(low_, size);
    return view();
  }
  Split view() { return split(high_, low_); }
  ConstSplit view() const { return split(high_, low_); }

 private:
  Arithmetic arithmetic_;
  VectorXd high_, low_;
};

}  // namespace admm_gat
