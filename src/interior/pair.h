// The formulas of an interior point method for one breakpoint of a cost.
#pragma once

#include <algorithm>

#include "linalg/matrix.h"

namespace admm_gat {

// The value is the sign of u in the slack of a bound.
enum class Breakpoint { kKink = 0, kLower = 1, kUpper = -1 };

// Values and prices are known only to this share of their terms. So no variable
// may be so loose that the error of its price would move it by its own size,
// nor so stiff that the error of its value would do that to its price.
inline constexpr double kUnknowable = 16 * kEps;

// What a step aims at.
struct Aim {
  // Mehrotra's predictor and corrector, and Gondzio's further corrector.
  enum class Kind { kZero, kCentre, kNearCentre };

  // The change in the product w z that a corrector wants, after a last step of
  // dw and dz.
  template <Kind kKind>
  double target(double w, double z, double dw, double dz) const {
    if constexpr (kKind == Kind::kCentre) return mu - w * z - primal * dw * dz;
    const double product = (w + primal * dw) * (z + dual * dz);
    const double near = std::min(std::max(product, mu / 10), 10 * mu);
    return z * dw + w * dz + std::max(near - product, -10 * mu);
  }

  Kind kind = Kind::kZero;
  double mu = 0;
  // kCentre: how much of dw dz counts. kNearCentre: the shares of the last step
  // after which no product should be far from mu.
  double primal = 0, dual = 0;
  // The shares of the two infeasibilities that it removes.
  double of_miss = 1, of_price_miss = 1;
};

// A variable with a kink is u = p - q, and its slope g lies between those of
// its sides: s = right - g and t = g - left. The pairs are (p, s) and (q, t).
// A bound has only the first: its slack is p, and its price s.
//
// Newton's step is dg = (least_dual du - pull) / room. The ratio of the first
// to the last is the stiffness, which alone could underflow.
template <Breakpoint kKind>
struct Pair {
  static constexpr bool kIsKink = kKind == Breakpoint::kKink;
  static constexpr double kSign = kKind == Breakpoint::kUpper ? -1 : 1;

  Pair(double p, double q, double s, double t)
      : p(p), q(q), s(s), t(t), per_jump(kIsKink ? 1 / (s + t) : 0) {}

  // How much each pair counts.
  double of_right() const { return kIsKink ? t * per_jump : 1; }
  double of_left() const { return kIsKink ? s * per_jump : 0; }

  double least_dual() const { return s * of_right(); }
  double room() const { return kIsKink ? p * of_right() + q * of_left() : p; }

  // For these changes in the two products, and this miss of u.
  double pull(double right, double left, double miss) const {
    return least_dual() * miss +
           (kIsKink ? right * of_right() - left * of_left() : kSign * right);
  }

  double p, q, s, t, per_jump;
};

}  // namespace admm_gat
