// The costs as the simplex method sees them: scaled, and with soft bounds.
#pragma once

#include "model/column.h"
#include "model/design.h"

namespace admm_gat {

// A stretch on which a cost is linear.
struct Piece {
  double low, high, slope;
};

// A cost that goes on past its bounds, steeper by `wall`. With that, any basis
// is a start, and an equality is just a residual with a large weight.
struct SoftCost : Cost {
  double wall;

  // The piece into which u moves when it grows, and when it falls.
  Piece above(double u) const {
    if (u < lower) return {-kInf, lower, left - wall};
    if (u >= upper) return {upper, kInf, right + wall};
    if (u < 0) return {lower, std::min(0.0, upper), left};
    return {std::max(0.0, lower), upper, right};
  }
  Piece below(double u) const {
    if (u > upper) return {upper, kInf, right + wall};
    if (u <= lower) return {-kInf, lower, left - wall};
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

class ScaledCosts {
 public:
  // Starts with the true costs. Most problems never climb the walls, unless
  // those of the unknowns are asked to be low.
  void reset(const Design& design, const Column& column, bool low_walls);

  // Drops every cost but the walls: the optimum is then zero, or else the
  // problem is infeasible.
  void seek_feasibility();
  // Restores the costs, with higher walls.
  void raise_walls();
  bool walls_are_low() const { return wall_ < first_wall_ / 2; }
  bool seeking_feasibility() const { return share_ == 0; }
  // 1, or 0 while the costs are dropped.
  double share() const { return share_; }

  const Design& design() const { return *design_; }
  const Column& column() const { return *column_; }

  // A scaled value is the user's times scale(v), and a scaled price is the
  // user's times price_scale(v).
  double scale(Index v) const { return design_->scale()[v]; }
  double price_scale(Index v) const { return design_->unit()[v] * per_slope_; }
  double user_price(Index v, double price) const {
    return price * scale(v) * slope_;
  }
  // The user's value, which is a bound exactly if the scaled one is.
  double user_value(Index v, double value) const;
  // The length of the scaled y.
  double dual_norm(const VectorXd& y) const {
    return design_->dual_norm(y) * per_slope_;
  }

  SoftCost operator[](Index v) const {
    const double factor = share_ * price_scale(v);
    const double wall =
        v < column_->unknowns() ? wall_ : std::max(wall_, first_wall_);
    return {{column_->left[v] * factor, column_->right[v] * factor,
             column_->lower[v] * scale(v), column_->upper[v] * scale(v)},
            share_ * wall + (1 - share_)};
  }

  // How much a change in v counts in the length of an edge, squared.
  double weight(Index v) const;

 private:
  const Design* design_ = nullptr;
  const Column* column_ = nullptr;
  std::uint64_t revision_ = 0;
  double slope_ = 1, per_slope_ = 1;  // a typical slope, and its inverse
  double wall_ = 1, first_wall_ = 1, last_wall_ = 1;
  double share_ = 1;
  VectorXd jumps_;
};

}  // namespace admm_gat
