// The BLAS and LAPACK routines that the core uses, on Eigen's types.
#pragma once

#include "linalg/matrix.h"

namespace admm_gat::blas {

#ifdef ADMM_GAT_BLAS64
using Integer = std::int64_t;
#else
using Integer = std::int32_t;
#endif

enum class Op : char { kPlain = 'N', kTransposed = 'T' };

// C = alpha op(A) B + beta C.
template <typename Real>
void multiply(Real alpha, Op op, ConstView<Real> A, ConstView<Real> B,
              Real beta, View<Real> C);

// C += alpha op(A) op(B)'.
void add_product(double alpha, Op op, ConstView<double> A, ConstView<double> B,
                 View<double> C);

// C += alpha op(A) op(A)', in the lower triangle.
void add_square(double alpha, Op op, ConstView<double> A, View<double> C);

// B = B U for an upper triangular U.
template <typename Real>
void multiply_upper(View<Real> B, ConstView<Real> U);

// B = B op(L)^-1 for a lower triangular L.
void divide(View<double> B, Op op, ConstView<double> L);

// K = L L' in the lower triangle. False unless K is positive definite.
bool cholesky(View<double> K);

}  // namespace admm_gat::blas
