#include "finish/scaled_costs.h"

#include "linalg/statistics.h"

namespace admm_gat {
namespace {

constexpr double kWallStep = 1e3;

}  // namespace

void ScaledCosts::reset(const Design& design, const Column& column,
                        bool low_walls) {
  design_ = &design;
  column_ = &column;
  if (column.revision() != revision_) {
    revision_ = column.revision();
    jumps_ = (column.right - column.left).cwiseProduct(design.unit());
    const Index skip = column.first_equality() > 0 ? column.unknowns() : 0;
    slope_ = divisor(typical_size(jumps_.data() + skip, jumps_.size() - skip));
    per_slope_ = 1 / slope_;
    // Without equalities, no multiplier of a bound can exceed the length of the
    // vector of the rows' slopes. With them, take all slopes to be typical.
    first_wall_ =
        3 * std::max(safe_norm(jumps_.tail(column.rows())) * per_slope_,
                     std::sqrt(static_cast<double>(jumps_.size())));
    last_wall_ = 1e18 * std::max(safe_norm(jumps_) * per_slope_, 1.0);
  }
  wall_ = low_walls ? first_wall_ / kWallStep : first_wall_;
  share_ = 1;
}

void ScaledCosts::seek_feasibility() { share_ = 0; }

void ScaledCosts::raise_walls() {
  share_ = 1;
  wall_ = std::min(kWallStep * wall_, last_wall_);
}

double ScaledCosts::user_value(Index v, double value) const {
  if (value == column_->lower[v] * scale(v)) return column_->lower[v];
  if (value == column_->upper[v] * scale(v)) return column_->upper[v];
  return value * design_->unit()[v];
}

// A residual counts by its cost. A free unknown does not count, so that the
// pivots of LAD depend on the range of G alone, however ill-conditioned it is.
double ScaledCosts::weight(Index v) const {
  const Cost cost = column_->cost(v);
  if (v < column_->unknowns()) return cost.free() ? 0 : 0.03;
  const double jump = cost.fixed() ? 1 : jumps_[v] * per_slope_;
  return std::clamp(jump * jump, 1e-12, 1e4);
}

}  // namespace admm_gat
