#include "solver/far_limits.h"

namespace admm_gat {

void FarLimits::lift(const Design& design, Column& column) {
  least_ = kInf;
  const Index first = column.first_inequality();
  auto limits = column.h.tail(column.rows() - first);
  if (!(limits.array() >= kFar).any()) return;
  const VectorXd given = limits;
  limits = (given.array() < kFar).select(given, 0);
  const double data = design.data_size(column);
  limits = given;
  for (Index i = first; i < column.rows(); ++i) {
    const double scaled = column.h[i] * design.row_scale()[i];
    if (column.h[i] < kFar || scaled < kFar * data) continue;
    least_ = std::min(least_, scaled);
    column.lift_limit(i);
  }
}

// No entry of the scaled G is above 2.
bool FarLimits::hold_at(const Design& design, const VectorXd& X) const {
  return least_ == kInf ||
         2 * design.scale().head(X.size()).dot(X.cwiseAbs()) <= least_;
}

}  // namespace admm_gat
