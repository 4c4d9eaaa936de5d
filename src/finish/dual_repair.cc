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
                       Point& point) {
  VectorXd& y = point.y;
  column.confine_dual(y);
  subspace_.reset(design, column);
  // The slope that the price of j has passed, where no bound makes that safe.
  const auto passed = [&](Index j) {
    const Cost cost = column.cost(j);
    const double x = point.x[j];
    if (t_[j] > cost.right && cost.upper - x >= kFar / 2) return cost.right;
    return t_[j] < cost.left && x - cost.lower >= kFar / 2 ? cost.left : kNaN;
  };
  for (int round = 0;; ++round) {
    products().dots(design.all_columns(), {y.data()}, {t_.data()}, nullptr);
    const double noise =
        Roundoff(Arithmetic::kDouble).noise() * design.dual_norm(y);
    bool grew = false;
    for (Index j = 0; j < t_.size() && round < kMostProjections; ++j) {
      if (passed(j) == 0 && std::abs(t_[j]) * design.unit()[j] > noise) {
        grew = subspace_.add(j) || grew;
      }
    }
    if (!grew) break;
    subspace_.fit_dual(zeros_, y);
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
