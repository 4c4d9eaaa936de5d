// The vector loops in which the time outside BLAS goes.
//
// kernels.cc is compiled once for each instruction set, and kernels() returns
// the best that this processor runs. This header must define no function: the
// linker could keep its AVX-512 copy for every caller.
#pragma once

#include <cstddef>

#include "linalg/double_double.h"

namespace admm_gat {

using Size = std::ptrdiff_t;

// Arrays called "padded" have a multiple of this many doubles.
inline constexpr Size kPadding = 8;

// One column of an ADMM block; admm/linear_step.h explains c and w. All but P
// and its inverse go on with zeros, to a multiple of kAdmmPadding.
inline constexpr Size kAdmmPadding = 16;
template <typename Real>
struct AdmmColumn {
  Size size;
  bool tall;
  Real inverse_rho, relaxation;
  const Real *c, *P, *inverse_P;
  const Real *left, *right, *lower, *upper;  // the cost of each coordinate
  Real *w, *z, *d;
  Real *r, *dz;  // receive the primal residual and the change in z
};

template <typename Real>
struct AdmmKernels {
  // Completes the x step from w, updates z and d, and leaves the input of the
  // next x step in w.
  void (*step)(const AdmmColumn<Real>& column);
  // Makes the input in w anew, after z, d or P were changed from outside.
  void (*prepare)(const AdmmColumn<Real>& column);
  // The mean of those |v| that are at most `limit`, or 0.
  Real (*mean_below)(const Real* v, Size size, Real limit);
};

// C = A B, or C = A' B, to which the old C is added if `adds`. A is `rows` by
// `columns`, with at least kFewestRows, and B has `width` columns.
struct FloatProduct {
  Size rows, columns, width;
  bool transposed, adds;
  const float *A, *B;
  float* C;
  Size A_stride, B_stride, C_stride;
};
inline constexpr Size kFewestRows = 16;

// Some columns of a column-major matrix.
struct ColumnList {
  ConstSplit matrix;
  Size rows, stride;
  const Size* columns;
  Size count;
};

// Some columns of a sparse matrix.
struct SparseList {
  const Size* starts;
  const int* index;
  const double* value;
  Size rows;
  const Size* columns;
  Size count;
};

// A pass over the padded columns of a matrix T. What is null is skipped.
struct Sweep {
  Split T;
  Size rows, stride, columns;
  ConstSplit alpha{}, multiplier{};  // T -= alpha * multiplier', and then
  const double* slope = nullptr;     // price = slope' T
  Split price{};
  const double* weight = nullptr;  // norm = weight' T.^2
  double* norm = nullptr;
};

// The kernels that come in both kinds of Arithmetic. Those in double ignore all
// low parts.
struct Products {
  // r = h - A x and size = |h| + |A| |x|, over the listed columns of A. A null
  // h is zero. In double-double, r needs its low parts.
  void (*residual)(const ColumnList& A, ConstSplit x, const double* h, Split r,
                   double* size);
  // t = A' y and, unless null, size = |A|' |y|, at the listed columns of A.
  void (*dots)(const ColumnList& A, ConstSplit y, Split t, double* size);
  void (*sweep)(const Sweep& pass);
  // The first two, for a sparse A.
  void (*sparse_residual)(const SparseList& A, ConstSplit x, const double* h,
                          Split r, double* size);
  void (*sparse_dots)(const SparseList& A, ConstSplit y, Split t, double* size);
};

// The basic variables of a tableau, padded, as they move along an edge:
// value(t) = value - t * sign * alpha.
struct Edge {
  Size rows;
  const double *value, *low, *high, *alpha;
  double sign;
  double negligible;  // a smaller |alpha| is rounding error
};

// The costs of some variables; see Cost.
struct Costs {
  Size size;
  const double *left, *right, *lower, *upper;
  double share;  // multiplies the slopes
};

// Residuals and their costs. One within `noise` of its terms is at its kink.
struct Sides {
  Size rows;
  const double *r, *terms;
  double noise;
  const double *left, *right;
  double share;  // multiplies the slopes
};

// The rows with costs, at a point. Each r is within `error` of its terms.
struct Rows {
  Size rows;
  const double *h, *r, *terms, *y, *left, *right;
  double error;
  double*
      weighted_terms;  // padded; receives w terms, where w = (right - left) / 2
};

struct RowSums {
  double cost;     // of the residuals
  double misfit;   // of w |r|
  double data;     // of w |h|
  double size;     // of w terms
  double model;    // of w (terms - |h|), rounded down
  double slack;    // of the most that cost(r) - y r can be
  double outside;  // of how far y is outside the slopes
};

// Minimize the sum of the costs of r = b - A x, in floats. Row i costs left[i]
// r below zero and right[i] r above. A has about orthonormal columns.
inline constexpr Size kMostSmallUnknowns = 32;
inline constexpr Size kMostSmallRows = 2048;
struct FloatFit {
  Size unknowns;
  // Multiples of kAdmmPadding. From `observations` on the rows are constraints,
  // which may have huge slopes.
  Size rows, observations, stride;
  const float* A;          // by columns, `stride` apart
  const float* rows_of_A;  // by rows, kMostSmallUnknowns apart
  const float *left, *right;
  const double* b;
  float* work;  // for three times `rows`
  // What is found: a row for each unknown whose r is zero, and for each other
  // row its right - left, with the sign of its r.
  int* tight;
  float* jump;
};

// A step length that stands for "never".
inline constexpr double kNever = 1e300;

struct Kernels {
  const char* name;
  AdmmKernels<float> admm_float;
  AdmmKernels<double> admm_double;
  Products in_double, in_double_double;
  // Null without AVX-512: with fewer registers the BLAS is faster.
  void (*multiply)(const FloatProduct& product);

  // The number of pivots, or -1 if it gives up.
  Size (*solve_floats)(const FloatFit& fit);
  // r = h - A x on the listed rows of A, summed in double-double.
  void (*residual_of_rows)(const ColumnList& A, const Size* rows,
                           const double* x, const double* h, double* r);
  // gain = how far each price is outside the slopes of its cost at x, times
  // unit.
  void (*gains)(const Costs& costs, const double* x, const double* price,
                const double* unit, double* gain);
  // The t at which each variable leaves [low, high], with its row number in
  // the bits of `row_mask`.
  void (*exit_times)(const Edge& edge, Size row_mask, double* key);
  // value -= step * alpha.
  void (*advance)(double* value, double step, const double* alpha, Size size);
  // The least of a padded array.
  double (*minimum)(const double* v, Size size);
  // The column whose price is farthest outside [left, right] for its norm,
  // among those outside by more than `tolerance`, or -1. All are padded.
  Size (*steepest)(const double* price, const double* left, const double* right,
                   const double* norm, Size size, double tolerance);
  // Moves each y to the nearest subgradient of its residual's cost.
  void (*take_sides)(const Sides& sides, double* y);
  // Sets miss to 1 where y is no subgradient and `skip` is 0, and elsewhere to
  // 0. Returns the sum.
  Size (*check_sides)(const Sides& sides, const double* y, const double* skip,
                      double* miss);
  // `rounding` is the relative error of the terms.
  RowSums (*sum_rows)(const Rows& rows, double rounding);
  // The sum of (a .* b) .^ 2.
  double (*sum_of_squares)(const double* a, const double* b, Size size);
  // How many of v are at most `limit`.
  Size (*count_below)(const double* v, Size size, double limit);
};

const Kernels& kernels();
const Products& products(Arithmetic arithmetic = Arithmetic::kDouble);

template <typename Real>
const AdmmKernels<Real>& admm_kernels();

}  // namespace admm_gat
