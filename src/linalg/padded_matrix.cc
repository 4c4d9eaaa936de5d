#include "linalg/padded_matrix.h"

#include <memory>

#include "linalg/blas.h"

namespace admm_gat {

void PaddedMatrix::reset(Index rows) {
  rows_ = padded(rows);
  stride_ = arithmetic_ == Arithmetic::kDouble ? rows_ : 2 * rows_;
  columns_ = 0;
}

void PaddedMatrix::add_columns(Index added) {
  const Index needed = stride_ * (columns_ + added) + kPadding;
  if (memory_.size() < needed) {
    VectorXd larger(needed + (columns_ > 0 ? needed / 4 : 0));
    void* start = larger.data();
    std::size_t space = larger.size() * sizeof(double);
    auto* data = static_cast<double*>(
        std::align(kPadding * sizeof(double), sizeof(double), start, space));
    std::copy_n(data_, stride_ * columns_, data);
    memory_.swap(larger);
    data_ = data;
  }
  std::fill_n(data_ + stride_ * columns_, stride_ * added, 0.0);
  columns_ += added;
}

void PaddedMatrix::remove_column(Index q) {
  storage().col(q) = storage().col(columns_ - 1);
  --columns_;
}

void PaddedMatrix::swap_columns(Index a, Index b) {
  storage().col(a).swap(storage().col(b));
}

void PaddedMatrix::take_column(Index q, Split out) {
  std::copy_n(column(q).high, rows_, out.high);
  if (out.low != nullptr) std::copy_n(column(q).low, rows_, out.low);
  storage().col(q).setZero();
}

void PaddedMatrix::take_row(Index p, DoubleDouble divisor, Split out) {
  if (arithmetic_ == Arithmetic::kDouble) {
    const double factor = 1 / divisor.high;
    for (Index q = 0; q < columns_; ++q) {
      out.high[q] = factor * std::exchange(column(q).high[p], 0);
    }
    return;
  }
  for (Index q = 0; q < columns_; ++q) {
    out.set(q, column(q)[p] / divisor);
    column(q).set(p, {0, 0});
  }
}

void PaddedMatrix::add_combinations(Index first, ConstView<double> B) {
  if (arithmetic_ == Arithmetic::kDouble) {
    blas::multiply<double>(1, blas::Op::kPlain, storage().leftCols(B.rows()), B,
                           1, storage().middleCols(first, B.cols()));
    return;
  }
  Sweep pass = sweep(first, first + B.cols());
  VectorXd multiplier(B.cols());
  pass.multiplier = {multiplier.data()};
  for (Index k = 0; k < B.rows(); ++k) {
    multiplier = -B.row(k);
    pass.alpha = column(k);
    products(arithmetic_).sweep(pass);
  }
}

}  // namespace admm_gat
