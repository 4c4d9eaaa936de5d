#include "finish/elastic_costs.h"

#include "linalg/statistics.h"
#include "model/tolerances.h"

namespace admm_gat {
namespace {

// The factor from one penalty to the next.
constexpr double kPenaltyStep = 1e3;

}  // namespace

void ElasticCosts::reset(const Design& design, const Column& column,
                         Phase phase) {
  design_ = &design;
  column_ = &column;
  if (column.revision() != revision_) {
    revision_ = column.revision();
    jumps_ = (column.right - column.left).cwiseProduct(design.unit());
    const Index skip = column.first_equality() > 0 ? column.unknowns() : 0;
    slope_ = divisor(typical_size(jumps_.data() + skip, jumps_.size() - skip));
    if (arithmetic_ == Arithmetic::kDoubleDouble) slope_ = power_of_two(slope_);
    per_slope_ = 1 / slope_;
    of_rows_ = safe_norm(jumps_.tail(column.rows())) * per_slope_;
  }
  // Most equalities hold at once, if their y may be as long as any slopes are.
  big_M_ =
      3 * std::max(of_rows_, std::sqrt(static_cast<double>(jumps_.size())));
  enter(phase);
}

// The scaled columns of G have length one, so no price is above the length of
// y. A penalty beyond that holds every bound.
void ElasticCosts::enter(Phase phase) {
  phase_ = phase;
  on_equalities_ = phase == Phase::kFeasibility ? 1 : big_M_;
  const auto equalities =
      static_cast<double>(column_->rows() - column_->first_equality());
  on_bounds_ =
      3 * (share() * of_rows_ + std::sqrt(equalities) * on_equalities_);
  if (phase == Phase::kLenient) on_bounds_ = big_M_ / kPenaltyStep;
}

bool ElasticCosts::raise_penalty() {
  big_M_ *= kPenaltyStep;
  enter(Phase::kOptimality);
  return big_M_ * Roundoff(arithmetic_).optimality() <
         std::max(safe_norm(jumps_) * per_slope_, 1.0);
}

double ElasticCosts::user_value(Index v, double value) const {
  if (value == column_->lower[v] * scale(v)) return column_->lower[v];
  if (value == column_->upper[v] * scale(v)) return column_->upper[v];
  return value * design_->unit()[v];
}

// A residual counts by its cost. A free unknown does not count, so that the
// pivots of LAD depend on the range of G alone, however ill-conditioned it is.
// The numbers are measured: they change the count of pivots, and no result.
double ElasticCosts::weight(Index v) const {
  const Cost cost = column_->cost(v);
  if (v < column_->unknowns()) return cost.free() ? 0 : 0.03;
  const double jump = cost.fixed() ? 1 : jumps_[v] * per_slope_;
  return std::clamp(jump * jump, 1e-12, 1e4);
}

}  // namespace admm_gat
