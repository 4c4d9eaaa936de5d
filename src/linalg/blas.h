// The BLAS and LAPACK routines that the core uses, on Eigen's types.
#pragma once

#include "linalg/matrix.h"

namespace admm_gat::blas {

enum class Op : char { kPlain = 'N', kTransposed = 'T' };

// C = alpha op(A) B + beta C.
template <typename Real>
void multiply(Real alpha, Op op, ConstView<Real> A, ConstView<Real> B,
              Real beta, View<Real> C);

// C += alpha op(A) op(A)', in the lower triangle.
void add_square(double alpha, Op op, ConstView<double> A, View<double> C);

// B = B U for an upper triangular U.
template <typename Real>
void multiply_upper(View<Real> B, ConstView<Real> U);

// B = B op(L)^-1 for a lower triangular L.
void divide(View<double> B, Op op, ConstView<double> L);

// K = L L' in the lower triangle. False unless K is positive definite.
bool cholesky(View<double> K);

// While it lives, OpenBLAS runs each call on the caller's thread: its own
// threads would compete with ours, and make the result depend on their number.
class SerialScope {
 public:
  SerialScope();
  ~SerialScope();
  SerialScope(const SerialScope&) = delete;
  SerialScope& operator=(const SerialScope&) = delete;

 private:
  int threads_before_ = 1;
};

}  // namespace admm_gat::blas
