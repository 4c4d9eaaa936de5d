// Every tolerance of the certificate and of the finish.
#pragma once

#include <algorithm>
#include <cmath>

#include "model/problem.h"

namespace admm_gat {

// The terms of flag 1, as doc/method.md states them. They depend on the classes
// of the data, and not on how the work is done.
struct Promise {
  Promise(const Problem& problem, double requested_gap)
      : gap(std::max(requested_gap, 4 * kOwnRounding)),
        eps(problem.single ? std::numeric_limits<float>::epsilon() : kEps),
        dependence(problem.single_matrix ? 1e-6 : 1e-14),
        feasibility(problem.single ? 1e-5 : 1e-10) {}

  // The relative error of a slope such as 2 q w, and of a result rounded to a
  // double, is a few eps. The gap includes this much for all of them.
  static constexpr double kOwnRounding = 4 * kEps;
  // The share of the objective that the rounding of X may excuse.
  static constexpr double kMostExcused = 1e-3;

  // R is this times the sum of w |G| |X|. Rounding x moves a residual by at
  // most eps / 2 of its terms, at a slope of at most 2 w; that leaves a margin
  // of four for the error of x itself.
  double excuse() const { return 4 * eps; }
  // The most that the sum of w |r| may be in a perfect fit, from the sums of
  // w |h| and of w |G| |X|. An h that was computed as G x is rounded as its
  // terms are; those count only until they have cancelled by three digits.
  // An h of zero has no digits to cancel.
  double perfect_fit(double data, double terms) const {
    if (data == 0) return excuse() * terms;
    return std::clamp(excuse() * terms, excuse() * data,
                      eps * data / kMostExcused);
  }

  // By how much an equality whose terms have this `size` may miss: through
  // rounding alone, and at most. `data` is what the size would be without
  // cancellation in G x, so that a huge x makes nothing feasible.
  double rounding_miss(double size, double data) const {
    return std::min(8 * kEps * size, data) + 8 * eps * std::min(size, data);
  }
  double most_miss(double size, double data) const {
    return rounding_miss(size, data) + feasibility * std::min(size, data);
  }

  double gap;  // Tol
  double eps;  // of the class of X
  // A column this near to the span of others, for its length, counts as
  // dependent. The condition number is then at least the inverse.
  double dependence;
  double feasibility;
};

// The errors of one kind of Arithmetic. The certificate uses only the bound
// of_sum(). The others steer the finish, where a poor choice can cost time or a
// flag, but cannot give a wrong one.
struct Roundoff {
  constexpr explicit Roundoff(Arithmetic arithmetic)
      : u(unit_roundoff(arithmetic)) {}

  // Of a sum of so many products, relative to the sum of their magnitudes. The
  // spare terms cover the last additions of lanes, and all that is of order
  // u^2.
  double of_sum(Index terms) const {
    const double first_order = static_cast<double>(terms + 4) * u;
    return first_order * (1 + 2 * first_order);
  }

  // The error that a refined value typically keeps, relative to its terms.
  constexpr double noise() const { return 16 * u; }
  // Refinement is done at this relative error, and so a price must pass its
  // slope by as much to count. It is the noise, through a basis of
  // condition 64.
  constexpr double optimality() const { return 64 * noise(); }
  // The error of a price is bounded by the length of all of y, of which one
  // huge entry may be most. But a gain of this share of a typical slope would
  // spoil the proof, so the last arithmetic must pursue it whatever that bound
  // says.
  constexpr double coarsest_price() const {
    return u < kEps / 4 ? 1e-10 : kInf;
  }
  // A smaller entry of a column of the tableau may be nothing but the error of
  // some ten pivots, and is not pivoted on.
  constexpr double pivot() const { return 8 * optimality(); }
  // Ties are first broken by moves of this relative size, which must stand out
  // from the error of any pivot.
  constexpr double perturbation() const { return 128 * pivot(); }

  double u;  // of one operation
};

}  // namespace admm_gat
