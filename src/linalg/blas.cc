#include "linalg/blas.h"

#include <algorithm>
#include <cstddef>

#include "linalg/blas_threads.h"

// Fortran passes the length of each character argument after the others.
// NOLINTBEGIN(readability-identifier-naming)
extern "C" {
using Int = const admm_gat::blas::Integer&;
using Char = const char&;
using Length = std::size_t;
void sgemm_(Char, Char, Int, Int, Int, const float&, const float*, Int,
            const float*, Int, const float&, float*, Int, Length, Length);
void dgemm_(Char, Char, Int, Int, Int, const double&, const double*, Int,
            const double*, Int, const double&, double*, Int, Length, Length);
void sgemv_(Char, Int, Int, const float&, const float*, Int, const float*, Int,
            const float&, float*, Int, Length);
void dgemv_(Char, Int, Int, const double&, const double*, Int, const double*,
            Int, const double&, double*, Int, Length);
void strmm_(Char, Char, Char, Char, Int, Int, const float&, const float*, Int,
            float*, Int, Length, Length, Length, Length);
void dtrmm_(Char, Char, Char, Char, Int, Int, const double&, const double*, Int,
            double*, Int, Length, Length, Length, Length);
void dsyrk_(Char, Char, Int, Int, const double&, const double*, Int,
            const double&, double*, Int, Length, Length);
void dtrsm_(Char, Char, Char, Char, Int, Int, const double&, const double*, Int,
            double*, Int, Length, Length, Length, Length);
void dpotrf_(Char, Int, double*, Int, admm_gat::blas::Integer&, Length);
}
// NOLINTEND(readability-identifier-naming)

namespace admm_gat::blas {
namespace {

template <typename Real>
struct Routines;
template <>
struct Routines<float> {
  static constexpr auto kGemm = sgemm_;
  static constexpr auto kGemv = sgemv_;
  static constexpr auto kTrmm = strmm_;
};
template <>
struct Routines<double> {
  static constexpr auto kGemm = dgemm_;
  static constexpr auto kGemv = dgemv_;
  static constexpr auto kTrmm = dtrmm_;
};

template <typename Matrix>
Integer rows(const Matrix& A) {
  return static_cast<Integer>(A.rows());
}

template <typename Matrix>
Integer columns(const Matrix& A) {
  return static_cast<Integer>(A.cols());
}

template <typename Matrix>
Integer stride(const Matrix& A) {
  return static_cast<Integer>(std::max<Index>({A.outerStride(), A.rows(), 1}));
}

}  // namespace

template <typename Real>
void multiply(Real alpha, Op op, ConstView<Real> A, ConstView<Real> B,
              Real beta, View<Real> C) {
  if (C.size() == 0) return;
  const auto turn = take_turn();
  const char trans = static_cast<char>(op);
  // gemm would first copy A, which costs more than a product with one column.
  if (B.cols() == 1 && B.rows() > 0) {
    Routines<Real>::kGemv(trans, rows(A), columns(A), alpha, A.data(),
                          stride(A), B.data(), 1, beta, C.data(), 1, 1);
  } else {
    Routines<Real>::kGemm(trans, 'N', rows(C), columns(C), rows(B), alpha,
                          A.data(), stride(A), B.data(), stride(B), beta,
                          C.data(), stride(C), 1, 1);
  }
}

template void multiply<float>(float, Op, ConstView<float>, ConstView<float>,
                              float, View<float>);
template void multiply<double>(double, Op, ConstView<double>, ConstView<double>,
                               double, View<double>);

template <typename Real>
void multiply_upper(View<Real> B, ConstView<Real> U) {
  const auto turn = take_turn();
  Routines<Real>::kTrmm('R', 'U', 'N', 'N', rows(B), columns(B), 1, U.data(),
                        stride(U), B.data(), stride(B), 1, 1, 1, 1);
}

template void multiply_upper<float>(View<float>, ConstView<float>);
template void multiply_upper<double>(View<double>, ConstView<double>);

void add_product(double alpha, Op op, ConstView<double> A, ConstView<double> B,
                 View<double> C) {
  const auto turn = take_turn();
  const bool plain = op == Op::kPlain;
  dgemm_(static_cast<char>(op), plain ? 'T' : 'N', rows(C), columns(C),
         plain ? columns(A) : rows(A), alpha, A.data(), stride(A), B.data(),
         stride(B), 1.0, C.data(), stride(C), 1, 1);
}

void add_square(double alpha, Op op, ConstView<double> A, View<double> C) {
  const auto turn = take_turn();
  dsyrk_('L', static_cast<char>(op), rows(C),
         op == Op::kPlain ? columns(A) : rows(A), alpha, A.data(), stride(A),
         1.0, C.data(), stride(C), 1, 1);
}

void divide(View<double> B, Op op, ConstView<double> L) {
  const auto turn = take_turn();
  dtrsm_('R', 'L', static_cast<char>(op), 'N', rows(B), columns(B), 1.0,
         L.data(), stride(L), B.data(), stride(B), 1, 1, 1, 1);
}

bool cholesky(View<double> K) {
  const auto turn = take_turn();
  Integer failed_at = 0;
  dpotrf_('L', rows(K), K.data(), stride(K), failed_at, 1);
  return failed_at == 0;
}

}  // namespace admm_gat::blas
