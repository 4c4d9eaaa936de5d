#include "small/small_vertex.h"

#include <array>

namespace admm_gat {

bool SmallVertex::solve(const Design& design, const Column& column,
                        const Indices& rows, const Indices& unknowns,
                        const double* slopes, Point& point) {
  if (!factor(design, rows, unknowns)) return false;
  std::array<double, kMost> v;  // NOLINT(*-member-init)

  // The second step, on residuals in double-double, rounds x correctly.
  for (const Index j : unknowns) point.x[j] = 0;
  for (int step = 0; step < 2; ++step) {
    kernels().residual_of_rows({{design.G().data()},
                                size_,
                                design.rows(),
                                design.all().data(),
                                design.unknowns()},
                               order_.data(), point.x.data(), column.h.data(),
                               v.data());
    solve_with_basis(v.data());
    for (Index k = 0; k < size_; ++k) point.x[unknowns[k]] += v[k];
  }

  design.prices(design.all(), {point.y.data()}, {price_.data()});
  for (Index k = 0; k < size_; ++k) v[k] = slopes[k] - price_[unknowns[k]];
  solve_with_transpose(v.data());
  for (Index k = 0; k < size_; ++k) point.y[order_[k]] = v[k];
  for (Index j = 0; j < design.unknowns(); ++j) {
    for (Index k = 0; k < size_ && !point.basic[j]; ++k) {
      price_[j] += design.G()(order_[k], j) * v[k];
    }
  }
  return point.x.allFinite();
}

// Gaussian elimination. At these sizes a call of LAPACK costs more than the
// work.
bool SmallVertex::factor(const Design& design, const Indices& rows,
                         const Indices& unknowns) {
  const Index n = size_ = count(rows);
  order_ = rows;
  for (Index p = 0; p < n; ++p) {
    for (Index q = 0; q < n; ++q) {
      factors_(p, q) = design.G()(rows[p], unknowns[q]);
    }
  }
  for (Index k = 0; k < n; ++k) {
    const auto size = [&](Index p) {
      return std::abs(factors_(p, k)) * design.row_scale()[order_[p]];
    };
    Index best = k;
    double largest = 0;
    for (Index p = k; p < n; ++p) {
      best = size(p) > largest ? p : best;
      largest = std::max(largest, size(p));
    }
    if (largest == 0) return false;
    std::swap(order_[k], order_[best]);
    std::swap_ranges(&factors_(k, 0), &factors_(k, 0) + n, &factors_(best, 0));
    factors_(k, k) = 1 / factors_(k, k);
    for (Index p = k + 1; p < n; ++p) {
      const double multiple = factors_(p, k) *= factors_(k, k);
#pragma omp simd
      for (Index q = k + 1; q < n; ++q) {
        factors_(p, q) -= multiple * factors_(k, q);
      }
    }
  }
  return true;
}

void SmallVertex::solve_with_basis(double* v) const {
  for (Index k = 0; k < size_; ++k) {
    for (Index p = k + 1; p < size_; ++p) v[p] -= factors_(p, k) * v[k];
  }
  for (Index k = size_ - 1; k >= 0; --k) {
    v[k] *= factors_(k, k);
    for (Index p = 0; p < k; ++p) v[p] -= factors_(p, k) * v[k];
  }
}

void SmallVertex::solve_with_transpose(double* v) const {
  for (Index k = 0; k < size_; ++k) {
    v[k] *= factors_(k, k);
    for (Index q = k + 1; q < size_; ++q) v[q] -= factors_(k, q) * v[k];
  }
  for (Index k = size_ - 1; k >= 0; --k) {
    for (Index q = 0; q < k; ++q) v[q] -= factors_(k, q) * v[k];
  }
}

}  // namespace admm_gat
