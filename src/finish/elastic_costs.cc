#include "finish/elastic_costs.h"

#include "linalg/statistics.h"
#include "model/tolerances.h"

namespace admm_gat {
namespace {

// The factor from one penalty to the next.
constexpr double kPenaltyStep = 1e3;

}  // namespace

void ElasticCosts::reset(const Design& design, const Column& column) {
  design_ = &design;
  column_ = &column;
  if (column.revision() != revision_) measure_slopes();
  first_constraint_ = column.unknowns() + column.first_constraint();
  shares_.setOnes(column.rows() - column.first_constraint());
  // Most equalities hold at once, if their y may be as long as any slopes are.
  big_M_ =
      3 * std::max(of_rows_, std::sqrt(static_cast<double>(weights_.size())));
  enter(Phase::kOptimality);
}

// The scaled columns of G have length one, so no price is above the length of
// y. A penalty beyond that holds every bound.
void ElasticCosts::enter(Phase phase) {
  phase_ = phase;
  on_equalities_ = phase == Phase::kFeasibility ? 1 : big_M_;
  const auto equalities =
      static_cast<double>(column_->rows() - column_->first_constraint());
  on_bounds_ =
      3 * (share() * of_rows_ + std::sqrt(equalities) * on_equalities_);
  if (phase == Phase::kLenient) on_bounds_ = big_M_ / kPenaltyStep;
}

bool ElasticCosts::raise_penalty() {
  big_M_ *= kPenaltyStep;
  enter(Phase::kOptimality);
  return big_M_ * Roundoff(arithmetic_).optimality() < std::max(of_all_, 1.0);
}

double ElasticCosts::user_value(Index v, double value) const {
  if (value == column_->lower[v] * scale(v)) return column_->lower[v];
  if (value == column_->upper[v] * scale(v)) return column_->upper[v];
  return value * design_->unit()[v];
}

void ElasticCosts::measure_slopes() {
  const Column& column = *column_;
  const Index n = column.unknowns();
  revision_ = column.revision();
  VectorXd& jumps = weights_;
  jumps = (column.right - column.left).cwiseProduct(design_->unit());
  const Index skip = column.first_constraint() > 0 ? n : 0;
  slope_ = divisor(typical_size(jumps.data() + skip, jumps.size() - skip));
  if (arithmetic_ == Arithmetic::kDoubleDouble) slope_ = power_of_two(slope_);
  per_slope_ = 1 / slope_;
  of_rows_ = safe_norm(jumps.tail(column.rows())) * per_slope_;
  of_all_ = of_rows_ + safe_norm(jumps.head(n)) * per_slope_;

  // A residual counts by its cost. A free unknown does not count, so that the
  // pivots of LAD depend on the range of G alone, however ill-conditioned it
  // is. The numbers are measured: they change the count of pivots, and no
  // result.
  weights_ = (jumps * per_slope_).cwiseAbs2().cwiseMax(1e-12).cwiseMin(1e4);
  weights_.tail(column.rows() - column.first_constraint()).setOnes();
  for (Index j = 0; j < n; ++j) weights_[j] = column.cost(j).free() ? 0 : 1e-4;
  all_free_ = weights_.head(n).isZero(0);
}

}  // namespace admm_gat
