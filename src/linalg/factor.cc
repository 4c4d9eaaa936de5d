#include "linalg/factor.h"

#include <algorithm>

#include "linalg/crew.h"
#include "linalg/kernels.h"

namespace admm_gat {
namespace {

using blas::Op;

// A column depends on others if they leave no more of it than rounding would.
template <typename Real>
constexpr double kDependent = 1e3 * std::numeric_limits<Real>::epsilon();

template <typename Real>
void multiply(Op op, ConstView<Real> A, ConstView<Real> B, bool adds,
              View<Real> C) {
  const bool transposed = op == Op::kTransposed;
  if constexpr (std::is_same_v<Real, float>) {
    if (kernels().multiply != nullptr && A.rows() >= kFewestRows &&
        (transposed || !adds)) {
      return kernels().multiply({A.rows(), A.cols(), B.cols(), transposed, adds,
                                 A.data(), B.data(), C.data(), A.outerStride(),
                                 B.outerStride(), C.outerStride()});
    }
  }
  blas::multiply<Real>(1, op, A, B, adds ? 1 : 0, C);
}

// A narrow matrix gets taller panels, which are read faster.
Index panel_rows(const PanelSource& A) {
  return std::clamp<Index>(A.rows, 1,
                           std::max(kPanel, 32768 / (A.columns + 1)));
}

// So many panels of a long matrix are taken at a time, for a Crew to share.
Index lanes_for(const PanelSource& A) {
  return std::clamp<Index>(
      A.rows / (8 * std::max(panel_rows(A), A.columns + 1)), 1, 8);
}

// Calls visit(first, size, lane) for each panel of A.
template <typename Visit>
void for_each_panel(const PanelSource& A, Watch& watch, Visit visit) {
  const Index height = panel_rows(A);
  const Index lanes = lanes_for(A);
  for (Index top = 0; top < A.rows; top += lanes * height) {
    watch.check();
    in_parts(std::min(lanes * height, A.rows - top), height,
             [&](Index first, Index size) {
               visit(top + first, size, first / height);
             });
  }
}

// Like factor_cholesky, but a column that seems to depend on those before it
// gets a unit diagonal and nothing below. Returns the other columns.
Indices factor_semidefinite(MatrixXd& K, Watch& watch) {
  Indices kept;
  for (Index j = 0; j < K.cols(); ++j) {
    watch.check();
    const double square = K(j, j);
    auto column = K.col(j).tail(K.rows() - j);
    column.noalias() -=
        K.bottomLeftCorner(column.size(), j) * K.row(j).head(j).transpose();
    if (column[0] > 1e-11 * square) {
      column /= std::sqrt(column[0]);
      kept.push_back(j);
    } else {
      column.setUnit(0);
    }
  }
  return kept;
}

// Cholesky QR: fast, but it squares the condition number. False if that would
// cost more than half of the digits.
template <typename Real>
bool by_cholesky(const PanelSource& A, Mat<Real>& Q, MatrixXd& W,
                 Watch& watch) {
  MatrixXd K = MatrixXd::Zero(A.columns, A.columns);
  Q.resize(A.rows, A.columns);
  add_gram({A.rows, A.columns,
            [&](Index first, View<double> panel) {
              A.read(first, panel);
              Q.middleRows(first, panel.rows()) = panel.cast<Real>();
            }},
           K, watch);
  const VectorXd length = K.diagonal().cwiseSqrt();
  Indices kept = first_numbers(A.columns);
  MatrixXd L = K;
  if (!factor_cholesky(L, watch) ||
      (L.diagonal().array() < 1e-5 * length.array()).any()) {
    L = K;
    kept = factor_semidefinite(L, watch);
  }
  invert_transpose(L, W, watch);
  for (const Index j : kept) {
    if (!(length.cwiseProduct(W.col(j)).norm() < 1e4)) return false;
  }

  const Mat<Real> triangle = W.cast<Real>();
  for_each_panel(A, watch, [&](Index first, Index size, Index /*lane*/) {
    blas::multiply_upper<Real>(Q.middleRows(first, size), triangle);
  });

  // What Q has in place of a column left out is the part that it would add.
  Index rank = 0;
  for (Index j = 0; j < A.columns; ++j) {
    if (rank < count(kept) && kept[rank] == j) {
      if (rank < j) Q.col(rank) = Q.col(j);
      W.col(rank++) = W.col(j);
    } else if (!(Q.col(j).norm() <= kDependent<Real> * length[j])) {
      return false;
    }
  }
  Q.conservativeResize(Eigen::NoChange, rank);
  W.conservativeResize(Eigen::NoChange, rank);
  return true;
}

// Gram-Schmidt, twice over, which leaves dependent columns out.
template <typename Real>
void by_gram_schmidt(const PanelSource& A, Mat<Real>& Q, MatrixXd& W,
                     Watch& watch) {
  Q.resize(0, 0);
  MatrixXd basis;
  copy_panels(A, basis, watch);
  W.setIdentity(A.columns, A.columns);
  VectorXd overlap(A.columns);
  Index rank = 0;
  for (Index j = 0; j < A.columns; ++j) {
    watch.check();
    const double length = basis.col(j).norm();
    for (int pass = 0; pass < 2; ++pass) {
      blas::multiply<double>(1, Op::kTransposed, basis.leftCols(rank),
                             basis.col(j), 0, overlap.head(rank));
      blas::multiply<double>(-1, Op::kPlain, basis.leftCols(rank),
                             overlap.head(rank), 1, basis.col(j));
      blas::multiply<double>(-1, Op::kPlain, W.leftCols(rank),
                             overlap.head(rank), 1, W.col(j));
    }
    const double rest = basis.col(j).norm();
    if (!(rest > kDependent<double> * length)) continue;
    basis.col(rank) = basis.col(j) / rest;
    W.col(rank) = W.col(j) / rest;
    ++rank;
  }
  W.conservativeResize(A.columns, rank);
  Q = basis.leftCols(rank).cast<Real>();
}

}  // namespace

void add_square_in_strips(double alpha, Op op, ConstView<double> A,
                          View<double> C) {
  const auto part = [&](Index first, Index size) -> ConstView<double> {
    if (op == Op::kPlain) return A.middleRows(first, size);
    return A.middleCols(first, size);
  };
  // The longest come first, so that all end together.
  const Index strip =
      C.rows() <= kPanel ? kPanel
                         : std::clamp<Index>(C.rows() / 64 * 8, kStrip, kPanel);
  in_parts(C.rows(), strip, [&](Index first, Index width) {
    const Index rest = C.rows() - first - width;
    blas::add_square(alpha, op, part(first, width),
                     C.block(first, first, width, width));
    if (rest == 0) return;
    blas::add_product(alpha, op, part(first + width, rest), part(first, width),
                      C.block(first + width, first, rest, width));
  });
}

template <typename Real>
void multiply_in_parts(Op op, ConstView<Real> A, ConstView<Real> B, bool adds,
                       View<Real> C) {
  // With many columns, the threads have blocks of their own.
  const Index grain = B.cols() > 4 ? A.rows()
                                   : std::max<Index>(2 * grain_for(A.cols()),
                                                     A.rows() / 256 * 16);
  if (A.rows() <= grain) return multiply<Real>(op, A, B, adds, C);
  if (op == Op::kPlain) {
    return in_parts(A.rows(), grain, [&](Index top, Index size) {
      multiply<Real>(op, A.middleRows(top, size), B, adds,
                     C.middleRows(top, size));
    });
  }
  Mat<Real> sums(C.rows(), C.cols() * ((A.rows() - 1) / grain + 1));
  in_parts(A.rows(), grain, [&](Index top, Index size) {
    multiply<Real>(op, A.middleRows(top, size), B.middleRows(top, size), false,
                   sums.middleCols(top / grain * C.cols(), C.cols()));
  });
  if (!adds) C.setZero();
  for (Index k = 0; k < sums.cols(); k += C.cols()) {
    C += sums.middleCols(k, C.cols());
  }
}

bool factor_cholesky(MatrixXd& K, Watch& watch) {
  for (Index first = 0; first < K.rows(); first += kPanel) {
    watch.check();
    const Index width = std::min(kPanel, K.rows() - first);
    const Index rest = K.rows() - first - width;
    const View<double> corner = K.block(first, first, width, width);
    if (!blas::cholesky(corner)) return false;
    if (rest == 0) break;
    View<double> below = K.block(first + width, first, rest, width);
    in_parts(rest, kPanel, [&](Index top, Index size) {
      blas::divide(below.middleRows(top, size), Op::kTransposed, corner);
    });
    add_square_in_strips(-1, Op::kPlain, below,
                         K.bottomRightCorner(rest, rest));
  }
  return true;
}

void solve_cholesky(const MatrixXd& factor, Eigen::Ref<VectorXd> right_side) {
  factor.triangularView<Eigen::Lower>().solveInPlace(right_side);
  factor.triangularView<Eigen::Lower>().transpose().solveInPlace(right_side);
}

void invert_transpose(const MatrixXd& factor, MatrixXd& inverse, Watch& watch) {
  const Index size = factor.rows();
  inverse.setIdentity(size, size);
  for (Index first = 0; first < size; first += kStrip) {
    watch.check();
    const Index rest = size - first;
    blas::divide(inverse.block(first, first, std::min(kStrip, rest), rest),
                 Op::kTransposed, factor.bottomRightCorner(rest, rest));
  }
}

void add_gram(const PanelSource& A, View<double> K, Watch& watch) {
  const Index n = A.columns;
  MatrixXd buffer(panel_rows(A), n * lanes_for(A));
  MatrixXd sums = MatrixXd::Zero(n, buffer.cols() - n);  // of all lanes but one
  for_each_panel(A, watch, [&](Index first, Index size, Index lane) {
    const View<double> panel = buffer.block(0, lane * n, size, n);
    A.read(first, panel);
    add_square_in_strips(
        1, Op::kTransposed, panel,
        lane == 0 ? K : View<double>(sums.middleCols((lane - 1) * n, n)));
  });
  for (Index k = 0; k < sums.cols(); k += n) K += sums.middleCols(k, n);
}

template <typename Real>
void copy_panels(const PanelSource& A, Mat<Real>& copy, Watch& watch) {
  copy.resize(A.rows, A.columns);
  MatrixXd buffer(panel_rows(A), A.columns * lanes_for(A));
  for_each_panel(A, watch, [&](Index first, Index size, Index lane) {
    const View<double> panel =
        buffer.block(0, lane * A.columns, size, A.columns);
    A.read(first, panel);
    copy.middleRows(first, size) = panel.cast<Real>();
  });
}

template <typename Real>
void orthonormalize(const PanelSource& A, Mat<Real>& Q, MatrixXd& W,
                    Watch& watch) {
  if (!by_cholesky(A, Q, W, watch)) by_gram_schmidt(A, Q, W, watch);
}

template void multiply_in_parts(Op, ConstView<float>, ConstView<float>, bool,
                                View<float>);
template void multiply_in_parts(Op, ConstView<double>, ConstView<double>, bool,
                                View<double>);
template void copy_panels(const PanelSource&, Mat<float>&, Watch&);
template void copy_panels(const PanelSource&, Mat<double>&, Watch&);
template void orthonormalize(const PanelSource&, Mat<float>&, MatrixXd&,
                             Watch&);
template void orthonormalize(const PanelSource&, Mat<double>&, MatrixXd&,
                             Watch&);

}  // namespace admm_gat
