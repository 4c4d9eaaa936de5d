#include "solver/tableau_solver.h"

namespace admm_gat {

using Outcome = Finish::Outcome;

TableauSolver::TableauSolver(Index rows, Index unknowns, const Promise& promise,
                             Arithmetic arithmetic, Index& pivots, Watch& watch)
    : promise_(promise),
      precise_(arithmetic == Arithmetic::kDoubleDouble),
      finish_(rows, unknowns, promise, arithmetic, watch),
      support_(rows, unknowns, promise, watch),
      certificate_(rows, unknowns, promise, arithmetic, watch),
      pivots_(pivots),
      rank_(rows, promise, arithmetic, watch) {}

bool TableauSolver::solve(const Design& page, const Column& column,
                          Nearness nearness, Point& point, Judge& judge) {
  instance_ = {&page, &column, &certificate_};
  point.x_low = point.y_low = VectorXd();
  const Outcome outcome = precise_
                              ? finish_precisely(page, column, nearness, point)
                              : finish(column, nearness, point);
  judge.turn_to(instance_);
  if (outcome == Outcome::kInfeasible && judge.refutes(point)) return true;
  if (precise_) {
    if (judge.accepts(point)) return true;
    solve_for_rounded(point);
    const bool accepted = judge.accepts(point);
    point.has_basis = false;
    return accepted;
  }
  // It settles for nothing that more digits could improve on.
  const auto is_final = [&] {
    return judge.accepts(point) && judge.finding().is_final();
  };
  if (outcome != Outcome::kOptimal) return false;
  if (is_final()) return true;
  support_.refit(page, column, point.x);
  return is_final();
}

// The free unknowns that count as dependent are fixed at zero: to follow them
// would only fit the rounding errors of G.
Outcome TableauSolver::finish_precisely(const Design& page,
                                        const Column& column, Nearness nearness,
                                        Point& point) {
  if (column.revision() != revision_) design_.emplace(page, column);
  revision_ = column.revision();
  column_.emplace(column);
  instance_ = {&*design_, &*column_, &certificate_};
  const bool has_far_bounds = lift_far_bounds(point);
  fix_dependent_unknowns();
  prepare_start(point);
  const Outcome outcome = finish(*column_, nearness, point);
  // The others stand in for the fixed ones only while no far bound binds.
  if (has_far_bounds &&
      (point.x.array() < column.lower.head(point.x.size()).array() ||
       point.x.array() > column.upper.head(point.x.size()).array())
          .any()) {
    column_.emplace(column);
    instance_.has_fixed_dependent = false;
    prepare_start(point);
    return finish(*column_, nearness, point);
  }
  return outcome;
}

// A gain that is only rounding would follow a null direction all the way to
// such a bound. True if there were any.
bool TableauSolver::lift_far_bounds(Point& point) {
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

void TableauSolver::fix_dependent_unknowns() {
  rank_.reveal(*design_, *column_, Rank::of_free_unknowns(*column_));
  instance_.has_fixed_dependent = !rank_.dependent().empty();
  for (const Index j : rank_.dependent()) {
    column_->lower[j] = column_->upper[j] = 0;
  }
}

// Rounding may have sent an unknown along a null direction to a bound, where it
// would stay. From its kink, it goes back there only if that gains.
void TableauSolver::prepare_start(Point& point) const {
  column_->confine(point.x);
  for (Index j = 0; j < column_->unknowns(); ++j) {
    const Cost cost = column_->cost(j);
    if (cost.fixed()) point.basic[j] = false;
    if (cost.is_breakpoint(point.x[j])) point.x[j] = cost.kink();
  }
  if (!point.y.allFinite()) point.y.setZero();
}

Outcome TableauSolver::finish(const Column& column, Nearness nearness,
                              Point& point) {
  const Outcome outcome =
      finish_.solve(*instance_.design, column, nearness, point);
  pivots_ += finish_.pivots();
  return outcome;
}

// X cannot hold the optimum. If each unknown is charged for what its rounding
// can cost, there is one that it can hold. y stays, and bounds its gap.
void TableauSolver::solve_for_rounded(Point& point) {
  const Column& column = *column_;
  Point rounded = point;
  const VectorXd weight = (column.right - column.left).tail(column.rows()) / 2;
  finish(column.with_more_lambda(design_->G().cwiseAbs().transpose() * weight *
                                 (promise_.eps / 4)),
         Nearness::kFar, rounded);
  // The proof prefers to count as dependent the unknowns that x does not use.
  point.x = rounded.x;
  point.basic.head(point.x.size()) = rounded.basic.head(point.x.size());
}

}  // namespace admm_gat
