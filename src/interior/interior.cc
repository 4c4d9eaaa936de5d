#include "interior/interior.h"

namespace admm_gat {
namespace {

// So many take a second or two in double-double.
constexpr double kQuickFlops = 1e9;

// What is typically left when the face shows.
constexpr double kLastRemainder = 1e-11;

}  // namespace

Interior::Interior(const Design& design, Index& steps, Watch& watch)
    : design_(design),
      watch_(watch),
      projection_(design.pattern(watch), design.tall(), watch),
      barrier_(design, units_, projection_),
      face_(design, units_, projection_),
      trial_(design.rows(), design.unknowns()),
      steps_(steps) {}

bool Interior::is_quick_in_double_double() const {
  return projection_.pattern().flops <= kQuickFlops;
}

void Interior::open(const Column& column) {
  units_ = Units(design_, column);
  face_.open(column);
}

// The last face may have failed only for want of digits. And it may keep the
// promise even if it is not optimal to rounding.
bool Interior::solve(const Column& column, Nearness nearness, Point& point,
                     Judge& judge) {
  const auto review = [&] {
    return judge.accepts(trial_) ||
           (face_.spread_price_miss(slope_, trial_) && judge.accepts(trial_));
  };
  open(column);
  point.has_basis = false;
  const bool near = nearness != Nearness::kFar;
  const bool has_face =
      projection_.is_precise() ? has_face_ : near && read_face(column, point);
  if (has_face && face_.fit(slope_, trial_) && review()) {
    std::swap(point, trial_);
    return true;
  }
  if (search(column, near, point, review)) return true;
  if (has_face_) {
    face_.fit_prices(slope_, trial_);
    Point last = trial_;
    judge.consider(last);
  }
  return false;
}

bool Interior::search(const Column& column, bool near, Point& point,
                      const Review& review) {
  has_face_ = false;
  if (!barrier_.start(column, point, near)) return false;
  bool found = false;
  try {
    found = iterate(review);
  } catch (const OutOfTime&) {
    barrier_.read_best(point);
    throw;
  }
  found ? std::swap(point, trial_) : barrier_.read_best(point);
  return found;
}

bool Interior::iterate(const Review& review) {
  while (barrier_.predict()) {
    const bool ending = barrier_.is_at_end();
    const bool promising = ending || barrier_.is_decided();
    if (promising) barrier_.read_prediction(trial_, slope_);
    has_face_ |= promising;
    // The face needs the factor for itself, so the step comes first.
    if (!ending) barrier_.correct();
    ++steps_;
    if (promising && face_.fit(slope_, trial_) && review()) return true;
    if (ending) break;
    watch_.report(std::sqrt(std::max(
        std::log(barrier_.remainder()) / std::log(kLastRemainder), 0.0)));
  }
  return false;
}

// An earlier optimum tells its face by x, and by which y are at their limits.
bool Interior::read_face(const Column& column, const Point& point) {
  const Index n = column.unknowns();
  if (point.y.isZero(0)) return false;
  trial_.x = point.x;
  trial_.y = point.y;
  trial_.has_basis = false;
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
  return true;
}

// Each constraint may be missed, at a slope of one in the scaled rows.
bool Interior::find_ray(const Column& column, Point& point, Judge& judge) {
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
  if (!projection_.is_precise() && barrier_.remainder() < kLastRemainder) {
    return false;
  }
  open(elastic);
  search(elastic, false, point, [] { return true; });
  has_face_ = false;
  column.confine(point.x);
  return judge.refutes(point);
}

void Interior::zero_prices(const Column& column, const Flags& held,
                           Point& point) {
  point.basic.head(held.size()) = held;
  for (Index i = 0; i < column.rows(); ++i) {
    point.basic[held.size() + i] =
        !column.uses(i) || (i >= column.first_inequality() && point.y[i] == 0);
  }
  open(column);
  face_.fit_prices(VectorXd::Zero(point.basic.size()), point);
  point.x_low = point.y_low = VectorXd();
}

}  // namespace admm_gat
