// The BLAS and LAPACK calls that the core makes, in plain loops, for a platform
// on which no library is at hand.
#include <cmath>

namespace {

using Int = const int&;
using Char = const char&;

// op(A), for a column-major A.
template <typename Real>
struct Matrix {
  Real* data;
  long stride;
  char op = 'N';

  Real& operator()(long i, long j) const {
    return op == 'N' ? data[i + j * stride] : data[j + i * stride];
  }
};

template <typename Real>
void gemm(int m, int n, int k, Real alpha, Matrix<const Real> A,
          Matrix<const Real> B, Real beta, Matrix<Real> C, bool lower = false) {
  for (int j = 0; j < n; ++j) {
    for (int i = lower ? j : 0; i < m; ++i) {
      Real sum = 0;
      for (int l = 0; l < k; ++l) sum += A(i, l) * B(l, j);
      C(i, j) = alpha * sum + (beta == 0 ? 0 : beta * C(i, j));
    }
  }
}

// B = B U
template <typename Real>
void trmm(int m, int n, Matrix<const Real> U, Matrix<Real> B) {
  for (int i = 0; i < m; ++i) {
    for (int j = n - 1; j >= 0; --j) {
      B(i, j) *= U(j, j);
      for (int l = 0; l < j; ++l) B(i, j) += B(i, l) * U(l, j);
    }
  }
}

}  // namespace

// NOLINTBEGIN(readability-identifier-naming,bugprone-macro-parentheses)
#define DEFINE(letter, Real)                                                   \
  void letter##gemm_(Char a, Char b, Int m, Int n, Int k, const Real& alpha,   \
                     const Real* A, Int lda, const Real* B, Int ldb,           \
                     const Real& beta, Real* C, Int ldc) {                     \
    gemm<Real>(m, n, k, alpha, {A, lda, a}, {B, ldb, b}, beta, {C, ldc});      \
  }                                                                            \
  void letter##gemv_(Char a, Int m, Int n, const Real& alpha, const Real* A,   \
                     Int lda, const Real* x, Int, const Real& beta, Real* y) { \
    gemm<Real>(a == 'N' ? m : n, 1, a == 'N' ? n : m, alpha, {A, lda, a},      \
               {x, 0}, beta, {y, 0});                                          \
  }                                                                            \
  void letter##trmm_(Char, Char, Char, Char, Int m, Int n, const Real&,        \
                     const Real* U, Int ldu, Real* B, Int ldb) {               \
    trmm<Real>(m, n, {U, ldu}, {B, ldb});                                      \
  }

extern "C" {

DEFINE(s, float)
DEFINE(d, double)

void dsyrk_(Char, Char a, Int n, Int k, const double& alpha, const double* A,
            Int lda, const double& beta, double* C, Int ldc) {
  gemm<double>(n, n, k, alpha, {A, lda, a}, {A, lda, a == 'N' ? 'T' : 'N'},
               beta, {C, ldc}, true);
}

// B = B L^-T
void dtrsm_(Char, Char, Char, Char, Int m, Int n, const double&,
            const double* factor, Int ldl, double* data, Int ldb) {
  const Matrix<const double> L{factor, ldl};
  const Matrix<double> B{data, ldb};
  for (int i = 0; i < m; ++i) {
    for (int j = 0; j < n; ++j) {
      for (int l = 0; l < j; ++l) B(i, j) -= B(i, l) * L(j, l);
      B(i, j) /= L(j, j);
    }
  }
}

void dpotrf_(Char, Int n, double* data, Int ldk, int& failed_at) {
  const Matrix<double> K{data, ldk};
  failed_at = 0;
  for (int j = 0; j < n && failed_at == 0; ++j) {
    for (int i = j; i < n; ++i) {
      for (int l = 0; l < j; ++l) K(i, j) -= K(i, l) * K(j, l);
      if (i == j && !(K(j, j) > 0)) failed_at = j + 1;
      K(i, j) = i == j ? std::sqrt(K(j, j)) : K(i, j) / K(j, j);
    }
  }
}
}
// NOLINTEND(readability-identifier-naming,bugprone-macro-parentheses)
