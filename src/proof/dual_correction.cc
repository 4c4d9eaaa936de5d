#include "proof/dual_correction.h"

namespace admm_gat {
namespace {

// cost(x) - t x is above its least by this, for a t between the slopes.
double slack_within(const Cost& cost, double x, double t) {
  const double way = x - cost.kink();
  return ((way < 0 ? cost.left : cost.right) - t) * way;
}

// The same for any t: the part beyond the slopes, by the cheaper of two means.
Charge charge_beyond(const Cost& cost, double x, double beyond,
                     double objective) {
  if (beyond == 0) return {};
  const double at_bound = beyond * ((beyond > 0 ? cost.upper : cost.lower) - x);
  const double excess =
      std::abs(beyond / (beyond > 0 ? cost.right : cost.left));
  if (!(excess * objective < at_bound)) return {at_bound, 0};
  return {std::max(beyond * (cost.kink() - x), 0.0), excess};
}

}  // namespace

DualCorrection::DualCorrection(Index rows, Index unknowns,
                               const Promise& promise, Arithmetic arithmetic,
                               Watch& watch)
    : arithmetic_(arithmetic),
      t_(unknowns),
      error_(unknowns),
      drift_(unknowns),
      pinned_(unknowns),
      rank_(rows, promise, arithmetic, watch),
      size_(unknowns),
      target_(unknowns),
      miss_(unknowns) {}

// Pinning some prices moves the others, which may then need it too.
Charge DualCorrection::charge_unknowns(const Design& design,
                                       const Column& column, const Point& point,
                                       const VectorXd& x,
                                       const Budget& budget) {
  design_ = &design;
  column_ = &column;
  point_ = &point;
  x_ = &x;
  request_.rows.clear();
  dependent_.clear();
  drift_.setZero();
  pinned_.setZero();
  radius_ = 0;
  enclose_prices();
  if (!std::isfinite(t_.sum() + error_.sum())) return {kInf, 0};

  Charge total;
  while (pin_costly(budget, total)) {
    if (!bound_correction()) return {kInf, 0};
    widen_prices();
  }
  // Such a price is zero for the G that is assumed, but not for the true one.
  for (const Index j : dependent_) {
    total.slack += (miss_[j] + drift_[j]) * std::abs(x[j]);
  }
  return total;
}

// Double precision settles a price that is well inside its range.
void DualCorrection::enclose_prices() {
  const VectorXd& x = *x_;
  const Index m = design_->rows();
  const auto enclose = [&](const Indices& list, Arithmetic arithmetic) {
    products(arithmetic)
        .dots(design_->columns(list), split(point_->y, point_->y_low),
              {t_.data()}, size_.data());
    const double relative = Roundoff(arithmetic).of_sum(m);
    for (const Index j : list) {
      error_[j] = relative * size_[j] + kEps * std::abs(t_[j]) + kSmallest;
    }
  };
  list_.clear();
  near_.clear();
  for (Index j = 0; j < x.size(); ++j) {
    const Cost cost = column_->cost(j);
    (cost.is_breakpoint(x[j]) && !cost.free() ? list_ : near_).push_back(j);
  }
  enclose(list_, Arithmetic::kDouble);
  for (const Index j : list_) {
    if (column_->cost(j).gain(x[j], t_[j]) > -2 * error_[j]) near_.push_back(j);
  }
  enclose(near_, Arithmetic::kDoubleDouble);
  if (point_->y.isZero(0)) error_.setZero();
}

// The nearest slope, or zero if that is as good.
void DualCorrection::pin(Index j, double most_slack) {
  const Cost cost = column_->cost(j);
  const bool slight =
      cost.right <= Roundoff(Arithmetic::kDouble).optimality() * size_[j] &&
      slack_within(cost, (*x_)[j], 0) <= most_slack;
  target_[j] = slight ? 0 : std::clamp(t_[j], cost.left, cost.right);
  miss_[j] = std::abs(t_[j] - target_[j]) + error_[j];
  pinned_[j] = true;
}

// Sums the charges. True if it pinned any price, which voids the sum. A price
// is pinned if its charge is useless, or is over the budget and due to
// rounding. Free unknowns always are, to know their rank.
bool DualCorrection::pin_costly(const Budget& budget, Charge& total) {
  const auto n = static_cast<double>(t_.size());
  const double most = budget.objective * budget.gap / 4;
  bool grew = false;
  total = {};
  for (Index j = 0; j < t_.size(); ++j) {
    const Cost cost = column_->cost(j);
    const double x = (*x_)[j];
    if (pinned_[j]) {
      total.slack += slack_within(cost, x, target_[j]);
      continue;
    }
    const double error = error_[j] + drift_[j];
    const double high = t_[j] + error;
    const double low = t_[j] - error;
    const double worst =
        std::clamp(x < cost.kink() ? high : low, cost.left, cost.right);
    Charge own = charge_beyond(cost, x, std::max(high - cost.right, 0.0),
                               budget.objective);
    own.add(charge_beyond(cost, x, std::min(low - cost.left, 0.0),
                          budget.objective));
    const double charge = n * own.slack + own.excess * budget.objective;
    const bool by_rounding =
        std::abs(t_[j]) - cost.right <= std::sqrt(kEps) * size_[j] + drift_[j];
    if (charge > (by_rounding ? most : n * budget.objective) ||
        (cost.free() && cost.lower < x && x < cost.upper)) {
      pin(j, most / n);
      grew = true;
    }
    total.add(own);
    total.slack += slack_within(cost, x, worst);
  }
  return grew;
}

// The rows that fix a vertex are few, and their y is seldom at a limit.
bool DualCorrection::bound_correction() {
  const auto is_basic = [&](Index j) {
    return point_->has_basis && point_->basic[j];
  };
  request_.unknowns.clear();
  // The price of a dependent column follows from the others. Only if all are
  // zero is it known exactly.
  request_.may_drop = true;
  for (const bool basic : {true, false}) {
    request_.preferred = count(request_.unknowns);
    for (Index j = 0; j < t_.size(); ++j) {
      if (!pinned_[j] || is_basic(j) != basic) continue;
      request_.unknowns.push_back(j);
      request_.may_drop = request_.may_drop && target_[j] == 0;
    }
  }
  const bool revealed =
      (point_->has_basis && reveal_rank(true)) || reveal_rank(false);
  dependent_ = rank_.dependent();
  const bool exact =
      std::all_of(request_.unknowns.begin(), request_.unknowns.end(),
                  [&](Index j) { return miss_[j] == 0; });
  radius_ = exact ? 0 : rank_.radius(miss_);
  return exact || (revealed && radius_ < kInf);
}

bool DualCorrection::reveal_rank(bool only_nonbasic_rows) {
  const auto basic = point_->basic.tail(design_->rows());
  request_.rows.clear();
  for (Index i = 0; i < basic.size(); ++i) {
    if (only_nonbasic_rows && basic[i]) continue;
    if (column_->uses(i)) request_.rows.push_back(i);
  }
  return rank_.reveal(*design_, *column_, request_);
}

void DualCorrection::widen_prices() {
  list_ = dependent_;
  for (Index j = 0; j < t_.size(); ++j) {
    if (!pinned_[j]) list_.push_back(j);
  }
  if (list_.empty()) return;
  unused_.resize(t_.size());
  shifts_.setZero(design_->rows());
  for (const Index i : rows()) shifts_[i] = shift(i);
  products().dots(design_->columns(list_), {shifts_.data()}, {unused_.data()},
                  drift_.data());
}

}  // namespace admm_gat
