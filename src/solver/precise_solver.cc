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

void PreciseSolver::load(const Design& page, const Column& column) {
  if (column.revision() != revision_) design_.emplace(page, column);
  revision_ = column.revision();
  column_.emplace(column);

  Rank::Request request;
  request.may_drop = true;
  for (Index i = 0; i < column.rows(); ++i) {
    if (column.uses(i)) request.rows.push_back(i);
  }
  // Bounds count as none if only a dependent column could take x that far.
  const double far = design_->data_size(column) / promise_.dependence;
  for (Index j = 0; j < column.unknowns(); ++j) {
    const Cost cost = column.cost(j);
    if (cost.free() &&
        std::min(-cost.lower, cost.upper) * design_->scale()[j] >= far) {
      request.unknowns.push_back(j);
    }
  }
  rank_.reveal(*design_, column, request);
  fixed_any_ = !rank_.dependent().empty();
  for (const Index j : rank_.dependent()) {
    column_->lower[j] = column_->upper[j] = 0;
  }
}

Finish::Outcome PreciseSolver::solve(bool close, Point& point) {
  for (const Index j : rank_.dependent()) point.basic[j] = false;
  column_->confine(point.x);
  if (!point.y.allFinite()) point.y.setZero();
  return finish_.solve(*design_, *column_, close, point);
}

void PreciseSolver::solve_for_rounded(Point& point) {
  const VectorXd weight =
      (column_->right - column_->left).tail(column_->rows()) / 2;
  const Column charged = column_->with_more_lambda(
      design_->G().cwiseAbs().transpose() * weight * (promise_.eps / 4));
  finish_.solve(*design_, charged, false, point);
}

}  // namespace admm_gat
