#include "solver/precise_solver.h"

namespace admm_gat {
namespace {

constexpr Arithmetic kPrecise = Arithmetic::kDoubleDouble;

}  // namespace

PreciseSolver::PreciseSolver(Index rows, Index unknowns, const Promise& promise,
                             Watch& watch)
    : promise_(promise),
      rank_(rows, promise, kPrecise, watch),
      finish_(rows, unknowns, promise, kPrecise, watch),
      certificate_(rows, unknowns, promise, kPrecise, watch) {}

Finish::Outcome PreciseSolver::solve(const Design& page, const Column& column,
                                     Nearness nearness, Point& point) {
  if (column.revision() != revision_) design_.emplace(page, column);
  revision_ = column.revision();
  pivots_ = 0;
  column_.emplace(column);
  const bool has_far_bounds = lift_far_bounds(point);
  fix_dependent_unknowns();
  const Finish::Outcome outcome = finish(nearness, point);

  // The others stand in for the fixed ones only while no far bound binds.
  if (has_far_bounds &&
      (point.x.array() < column.lower.head(point.x.size()).array() ||
       point.x.array() > column.upper.head(point.x.size()).array())
          .any()) {
    column_.emplace(column);
    fixed_any_ = false;
    return finish(nearness, point);
  }
  return outcome;
}

// A gain that is only rounding would follow a null direction all the way to
// such a bound. True if there were any.
bool PreciseSolver::lift_far_bounds(Point& point) {
  bool any = false;
  for (Index j = 0; j < column_->unknowns(); ++j) {
    const Cost cost = column_->cost(j);
    if (!cost.free() || (cost.lower == -kInf && cost.upper == kInf)) continue;
    any = true;
    column_->lower[j] = -kInf;
    column_->upper[j] = kInf;
  }
  if (any && point.x.lpNorm<Eigen::Infinity>() >= kFar) {
    point.x.setZero();
    point.has_basis = false;
  }
  return any;
}

void PreciseSolver::fix_dependent_unknowns() {
  rank_.reveal(*design_, *column_, Rank::of_free_unknowns(*column_));
  fixed_any_ = !rank_.dependent().empty();
  for (const Index j : rank_.dependent()) {
    column_->lower[j] = column_->upper[j] = 0;
  }
}

// Rounding may have sent an unknown along a null direction to a bound, where it
// would stay. From its kink, it goes back there only if that gains.
Finish::Outcome PreciseSolver::finish(Nearness nearness, Point& point) {
  column_->confine(point.x);
  for (Index j = 0; j < column_->unknowns(); ++j) {
    const Cost cost = column_->cost(j);
    if (cost.fixed()) point.basic[j] = false;
    if (cost.is_breakpoint(point.x[j])) point.x[j] = cost.kink();
  }
  if (!point.y.allFinite()) point.y.setZero();
  const Finish::Outcome outcome =
      finish_.solve(*design_, *column_, nearness, point);
  pivots_ += finish_.pivots();
  return outcome;
}

void PreciseSolver::solve_for_rounded(Point& point) {
  const VectorXd weight =
      (column_->right - column_->left).tail(column_->rows()) / 2;
  const Column charged = column_->with_more_lambda(
      design_->G().cwiseAbs().transpose() * weight * (promise_.eps / 4));
  finish_.solve(*design_, charged, Nearness::kFar, point);
  pivots_ = finish_.pivots();
}

}  // namespace admm_gat
