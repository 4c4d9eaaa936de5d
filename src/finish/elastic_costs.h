// The costs as the simplex method sees them: scaled, and with elastic bounds.
#pragma once

#include <array>

#include "model/design.h"

namespace admm_gat {

// A stretch on which a cost is linear.
struct Piece {
  double low, high, slope;
};

// A cost that goes on past its bounds, steeper by the big M of `penalty`. With
// that, any basis is a start, and an equality is a residual of large weight.
struct ElasticCost : Cost {
  double penalty;

  // The piece into which u moves when it grows, and when it falls.
  Piece above(double u) const {
    if (u < lower) return {-kInf, lower, left - penalty};
    if (u >= upper) return {upper, kInf, right + penalty};
    if (u < 0) return {lower, std::min(0.0, upper), left};
    return {std::max(0.0, lower), upper, right};
  }
  Piece below(double u) const {
    if (u > upper) return {upper, kInf, right + penalty};
    if (u <= lower) return {-kInf, lower, left - penalty};
    if (u > 0) return {std::max(0.0, lower), upper, right};
    return {lower, std::min(0.0, upper), left};
  }

  // A piece that holds u, within the bounds if possible. At the kink it is the
  // one whose slope is nearer to `price`.
  Piece at(double u, double price) const {
    if (u == lower) return fixed() ? Piece{u, u, 0} : above(u);
    return u == upper || (u == 0 && 2 * price < left + right) ? below(u)
                                                              : above(u);
  }

  bool is_outside(const Piece& piece) const {
    return piece.low < lower || piece.high > upper;
  }
};

// The residuals that are no constraints, for the loops over a tableau's rows:
// a copy stays in registers, and indexing spares a branch on a random sign.
struct PlainCosts {
  bool has(Index v) const { return v >= first && v < first + size; }
  // In the user's units.
  double slope(Index v, bool above) const {
    return share * slopes[above ? 1 : 0][v];
  }
  Piece piece(Index v, bool above) const {
    static constexpr std::array<double, 3> kEnds = {-kInf, 0, kInf};
    const int k = above ? 1 : 0;
    return {kEnds[k], kEnds[k + 1], slope(v, above) * (unit[v] * per_slope)};
  }

  Index first, size;
  std::array<const double*, 2> slopes;
  const double* unit;
  double share, per_slope;
};

class ElasticCosts {
 public:
  enum class Phase {
    kLenient,      // bounds are cheap to pass, which mends an old basis gently
    kOptimality,   // bounds hold at the optimum; equalities may not
    kFeasibility,  // phase 1: no costs but the penalties
  };

  explicit ElasticCosts(Arithmetic arithmetic) : arithmetic_(arithmetic) {}

  void reset(const Design& design, const Column& column);
  void enter(Phase phase);
  // False if the equalities already weigh so much that no cost would count.
  bool raise_penalty();
  // The share of the penalty that the miss of a constraint pays. It is 1 until
  // that constraint is chosen to take the miss of others.
  double& penalty_share(Index v) { return shares_[v - first_constraint_]; }

  Phase phase() const { return phase_; }
  // 1, or 0 while the costs are dropped.
  double share() const { return phase_ == Phase::kFeasibility ? 0 : 1; }

  const Design& design() const { return *design_; }
  const Column& column() const { return *column_; }
  Arithmetic arithmetic() const { return arithmetic_; }

  // A scaled value is the user's times scale(v), and a scaled price is the
  // user's times price_scale(v).
  double scale(Index v) const { return design_->scale()[v]; }
  double price_scale(Index v) const { return design_->unit()[v] * per_slope_; }
  double slope() const { return slope_; }
  double price_unit(Index v) const { return scale(v) * slope_; }
  // The user's value, which is a bound exactly if the scaled one is.
  double user_value(Index v, double value) const;
  // The length of the scaled y.
  double dual_norm(const VectorXd& y) const {
    return design_->dual_norm(y) * per_slope_;
  }

  ElasticCost operator[](Index v) const {
    const double factor = share() * price_scale(v);
    return {{column_->left[v] * factor, column_->right[v] * factor,
             column_->lower[v] * scale(v), column_->upper[v] * scale(v)},
            v < first_constraint_
                ? on_bounds_
                : on_equalities_ * shares_[v - first_constraint_]};
  }

  PlainCosts plain() const {
    return {column_->unknowns(),
            column_->first_constraint(),
            {column_->left.data(), column_->right.data()},
            design_->unit().data(),
            share(),
            per_slope_};
  }

  bool all_free() const { return all_free_; }  // of the unknowns
  // How much a change in v counts in the length of an edge, squared.
  double weight(Index v) const { return weights_[v]; }

 private:
  void measure_slopes();

  const Arithmetic arithmetic_;
  const Design* design_ = nullptr;
  const Column* column_ = nullptr;
  std::uint64_t revision_ = 0;
  // Of the jumps of the scaled slopes, at their kinks: a typical one and its
  // inverse, and in its units the length of those of the rows, and of all.
  double slope_ = 1, per_slope_ = 1;
  double of_rows_ = 1, of_all_ = 1;
  VectorXd weights_;
  bool all_free_ = false;

  Index first_constraint_ = 0;  // as a variable
  VectorXd shares_;
  Phase phase_ = Phase::kOptimality;
  double big_M_ = 1;
  double on_equalities_ = 1, on_bounds_ = 1;  // the penalties of this phase
};

}  // namespace admm_gat
