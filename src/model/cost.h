// The cost of one variable, be it an unknown or a residual.
#pragma once

#include <algorithm>
#include <cmath>

#include "linalg/matrix.h"

namespace admm_gat {

// Users write bounds from this size on to mean none. Such a bound is enforced
// like any other, but is not expected to bind.
inline constexpr double kFar = 1e19;

// left * u below zero and right * u above, for u in [lower, upper], where
// left <= 0 <= right. Its breakpoints are the bounds and the kink.
struct Cost {
  double left, right, lower, upper;

  double operator()(double u) const { return u * (u < 0 ? left : right); }

  double clamp(double u) const { return std::min(std::max(u, lower), upper); }
  // The cheapest value.
  double kink() const { return clamp(0); }

  bool fixed() const { return lower == upper; }
  // Neither costs nor limits anything: an unknown of LAD, or a missing row.
  bool free() const { return left == right && lower <= -kFar && upper >= kFar; }
  bool is_breakpoint(double u) const {
    return u == 0 || u == lower || u == upper;
  }

  double nearest_breakpoint(double u) const {
    const double bound = u < kink() ? lower : upper;
    return std::abs(u - bound) < std::abs(u - kink()) ? bound : kink();
  }

  // The ends of the subdifferential at u.
  double slope_below(double u) const {
    return u <= lower ? -kInf : (u <= 0 ? left : right);
  }
  double slope_above(double u) const {
    return u >= upper ? kInf : (u >= 0 ? right : left);
  }

  // What a move from u would gain for each unit, at the price t.
  double gain(double u, double t) const {
    return std::max(t - slope_above(u), slope_below(u) - t);
  }
};

}  // namespace admm_gat
