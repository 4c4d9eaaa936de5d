// Robust sizes and selections, in a few vector passes and without sorting.
#pragma once

#include <cmath>

#include "linalg/kernels.h"
#include "linalg/matrix.h"

namespace admm_gat {

// The mean magnitude of the bulk of v: outliers, however large, are peeled off.
// It is zero only if all of v is.
template <typename Real>
double typical_size(const Real* v, Index size) {
  const auto mean_below = admm_kernels<Real>().mean_below;
  Real mean = mean_below(v, size, std::numeric_limits<Real>::max());
  for (int pass = 0; pass < 8; ++pass) {
    const Real trimmed = mean_below(v, size, 4 * mean);
    if (trimmed == 0) break;
    const bool settled = 3 * trimmed > 2 * mean;
    mean = trimmed;
    if (settled) break;
  }
  return mean;
}

// Appends to `chosen` the positions of about `wanted` of the smallest keys: at
// least that many and at most a quarter more. Keys are nonnegative, and an
// infinite one is never chosen.
void choose_smallest(const double* key, Index size, Index wanted,
                     Indices& chosen);

// A size that can be divided by: itself, or 1 if it is zero or not finite.
inline double divisor(double size) {
  return size > 1e-300 && size < 1e300 ? size : 1;
}

// True if no square that matters to this 2-norm has overflowed or underflowed.
inline bool is_safe_norm(double norm) { return norm > 1e-140 && norm < 1e140; }

// Adds squares in such a way that none overflows or underflows.
inline double lengthened(double length, double entry) {
  const double plain = std::sqrt(length * length + entry * entry);
  return is_safe_norm(plain) ? plain : std::hypot(length, entry);
}

// The 2-norm, also where the squares would overflow or underflow.
template <typename Expression>
double safe_norm(const Expression& v) {
  const double norm = v.matrix().norm();
  return is_safe_norm(norm) ? norm : v.matrix().stableNorm();
}

}  // namespace admm_gat
