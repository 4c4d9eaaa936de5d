#include "interior/interior.h"

namespace admm_gat {
namespace {

// It has stalled if so many steps do not remove a tenth of what is left.
constexpr Index kPatientSteps = 12;

// What is typically left when the face shows.
constexpr double kLastRemainder = 1e-11;

}  // namespace

Interior::Interior(const Design& design, Watch& watch)
    : design_(design),
      watch_(watch),
      projection_(design.pattern(watch), design.tall(), watch),
      face_(design, projection_),
      trial_(design.rows(), design.unknowns()) {}

bool Interior::solve(const Column& column, Nearness nearness, Point& point) {
  point.has_basis = false;
  const bool near = nearness != Nearness::kFar;
  if (near && try_face_of(column, point)) return true;
  if (!barrier_.start(design_, column, projection_, point, near)) return false;

  try {
    if (iterate(column, point)) return true;
  } catch (const OutOfTime&) {
    barrier_.read(point);
    throw;
  }
  barrier_.read(point);
  return false;
}

bool Interior::iterate(const Column& column, Point& point) {
  double mark = 1;
  for (Index last = kPatientSteps, step = 0; barrier_.predict(); ++step) {
    const bool ending = step == last || barrier_.is_exhausted();
    const bool promising = ending || barrier_.is_decided();
    if (promising) barrier_.read_prediction(trial_, slope_);
    // The face needs the factor for itself, so the step comes first.
    if (!ending) barrier_.correct();
    ++steps_;
    if (promising && settle(column, point)) return true;
    if (ending) break;
    if (barrier_.remainder() < 0.9 * mark) {
      mark = barrier_.remainder();
      last = step + kPatientSteps;
      watch_.report(std::sqrt(std::log(mark) / std::log(kLastRemainder)));
    }
  }
  return false;
}

// An earlier optimum tells its face by x, and by which y are at their limits.
bool Interior::try_face_of(const Column& column, Point& point) {
  const Index n = column.unknowns();
  if (point.y.isZero(0)) return false;
  trial_.x = point.x;
  trial_.y = point.y;
  slope_.resize(n + column.rows());
  for (Index j = 0; j < n; ++j) {
    const Cost cost = column.cost(j);
    slope_[j] = cost.slope_above(point.x[j]);
    trial_.basic[j] = slope_[j] == cost.slope_below(point.x[j]);
  }
  for (Index i = 0; i < column.rows(); ++i) {
    const Cost cost = column.row_cost(i);
    slope_[n + i] = point.y[i];
    trial_.basic[n + i] =
        !cost.fixed() && (point.y[i] == cost.left || point.y[i] == cost.right);
  }
  return settle(column, point);
}

bool Interior::settle(const Column& column, Point& point) {
  if (!face_.choose(column, trial_) || !face_.fit_primal(slope_, trial_) ||
      !face_.fit_dual(slope_, trial_)) {
    return false;
  }
  std::swap(point, trial_);
  return true;
}

// Each constraint may be missed, at a slope of one in the scaled rows.
bool Interior::find_ray(const Column& column, Point& point) {
  Column elastic = column.without_costs();
  const Index n = column.unknowns();
  for (Index i = column.first_constraint(); i < column.rows(); ++i) {
    if (!column.uses(i)) continue;
    elastic.left[n + i] = -design_.row_scale()[i];
    if (i < column.first_inequality()) {
      elastic.right[n + i] = -elastic.left[n + i];
    }
    elastic.lower[n + i] = -kInf;
    elastic.upper[n + i] = kInf;
  }
  return solve(elastic, Nearness::kFar, point);
}

void Interior::zero_prices(const Column& column, const Flags& held,
                           Point& point) {
  point.basic.head(held.size()) = held;
  for (Index i = 0; i < column.rows(); ++i) {
    point.basic[held.size() + i] =
        !column.uses(i) || (i >= column.first_inequality() && point.y[i] == 0);
  }
  slope_.setZero(point.basic.size());
  if (face_.choose(column, point)) face_.fit_dual(slope_, point);
  point.y_low = VectorXd();
}

}  // namespace admm_gat
