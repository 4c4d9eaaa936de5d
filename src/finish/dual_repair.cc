#include "finish/dual_repair.h"

#include "model/tolerances.h"

namespace admm_gat {
namespace {

constexpr int kMostProjections = 10;

}  // namespace

// Shrinking y brings back any price that has room around zero. A price without
// that room, of an unknown that has no cost on an unbounded side, is first
// projected to zero.
void DualRepair::apply(const Design& design, const Column& column,
                       Interior* interior, Point& point) {
  VectorXd& y = point.y;
  column.confine_dual(y);
  point.y_low = VectorXd();
  subspace_.reset(design, column);
  held_.setZero();
  // The slope that the price of j has passed, where no bound makes that safe.
  const auto passed = [&](Index j) {
    const Cost cost = column.cost(j);
    const double x = point.x[j];
    if (t_[j] > cost.right && cost.upper - x >= kFar / 2) return cost.right;
    return t_[j] < cost.left && x - cost.lower >= kFar / 2 ? cost.left : kNaN;
  };
  for (int round = 0;; ++round) {
    design.prices(design.all(), {y.data()}, {t_.data()});
    const double noise =
        Roundoff(Arithmetic::kDouble).noise() * design.dual_norm(y);
    bool grew = false;
    for (Index j = 0; j < t_.size() && round < kMostProjections; ++j) {
      if (passed(j) == 0 && std::abs(t_[j]) * design.unit()[j] > noise) {
        grew = (interior != nullptr ? !held_[j] : subspace_.add(j)) || grew;
        held_[j] = true;
      }
    }
    if (!grew) break;
    if (interior == nullptr) {
      subspace_.fit_dual(zeros_, y);
      continue;
    }
    for (Index j = 0; j < t_.size(); ++j) held_[j] |= column.cost(j).free();
    interior->zero_prices(column, held_, point);
  }

  double share = 1;
  for (Index j = 0; j < t_.size(); ++j) {
    if (std::abs(passed(j)) > 0) share = std::min(share, passed(j) / t_[j]);
  }
  for (Index i = 0; i < column.first_constraint(); ++i) {
    const Cost cost = column.row_cost(i);
    if (y[i] > cost.right) share = std::min(share, cost.right / y[i]);
    if (y[i] < cost.left) share = std::min(share, cost.left / y[i]);
  }
  y *= share;
}

}  // namespace admm_gat
