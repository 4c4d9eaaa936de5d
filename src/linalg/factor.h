// Factorisations, made panel by panel so that they can be interrupted and need
// no second copy of a long matrix.
#pragma once

#include <functional>

#include "linalg/blas.h"
#include "linalg/watch.h"

namespace admm_gat {

// The rows of a panel.
inline constexpr Index kPanel = 256;
// The width of a strip of a triangle: narrow, since each skips its zeros.
inline constexpr Index kStrip = 64;

// blas::add_square, in strips that a Crew can share.
void add_square_in_strips(double alpha, blas::Op op, ConstView<double> A,
                          View<double> C);

// C = op(A) B, or C += that. For a long A and a few columns it goes in parts
// that a Crew can share.
template <typename Real>
void multiply_in_parts(blas::Op op, ConstView<Real> A, ConstView<Real> B,
                       bool adds, View<Real> C);

// Overwrites the lower triangle of K with L, where K = L L'. False unless K is
// positive definite.
bool factor_cholesky(MatrixXd& K, Watch& watch);

// Replaces the right side by K \ that, for such a factor.
void solve_cholesky(const MatrixXd& factor, Eigen::Ref<VectorXd> right_side);

// Sets `inverse` to L^-T, for the L in the lower triangle of `factor`.
void invert_transpose(const MatrixXd& factor, MatrixXd& inverse, Watch& watch);

// A matrix known by a function that writes its rows from `first` into `panel`.
// Several threads may call it at once.
struct PanelSource {
  Index rows, columns;
  std::function<void(Index first, View<double> panel)> read;
};

// K += A' A, in the lower triangle.
void add_gram(const PanelSource& A, View<double> K, Watch& watch);

template <typename Real>
void copy_panels(const PanelSource& A, Mat<Real>& copy, Watch& watch);

// Q = A W has orthonormal columns that span those of A, one for each that does
// not depend on the ones before it.
template <typename Real>
void orthonormalize(const PanelSource& A, Mat<Real>& Q, MatrixXd& W,
                    Watch& watch);

}  // namespace admm_gat
