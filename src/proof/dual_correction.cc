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
    : roundoff_(arithmetic),
      t_(unknowns),
      error_(unknowns),
      pinned_(unknowns),
      rank_(rows, promise, arithmetic, watch),
      gram_rank_(promise, watch),
      size_(unknowns),
      target_(unknowns),
      miss_(unknowns) {}

// Pinning some prices moves the others, which may then need it too. In double
// precision that is more likely due to its coarse error bounds.
Charge DualCorrection::charge_unknowns(const Design& design,
                                       const Column& column, const Point& point,
                                       const VectorXd& x, const Budget& budget,
                                       Arithmetic arithmetic) {
  design_ = &design;
  column_ = &column;
  point_ = &point;
  x_ = &x;
  request_.rows.clear();
  dependent_.clear();
  pinned_.setZero();
  radius_ = 0;
  enclose_prices(arithmetic);
  if (!std::isfinite(t_.sum() + error_.sum())) return {kInf, 0};

  Charge unpinned;
  Charge total;
  for (bool first = true; pin_costly(budget, total); first = false) {
    if (first) unpinned = total;
    const bool bounded =
        (first || arithmetic != Arithmetic::kDouble) &&
        (bound_correction() || (pin_slight_to_zero() && bound_correction()));
    if (!bounded) {
      radius_ = 0;
      dependent_.clear();
      return unpinned;
    }
  }
  // Such a price is zero for the G that is assumed, but not for the true one.
  for (const Index j : dependent_) {
    total.slack += (miss_[j] + drift(j)) * std::abs(x[j]);
  }
  return total;
}

// Even in double-double, a price well inside its range needs only a double.
void DualCorrection::enclose_prices(Arithmetic arithmetic) {
  const auto enclose = [&](const Indices& list, Arithmetic in) {
    design_->prices(list, split(point_->y, point_->y_low), {t_.data()},
                    size_.data(), in);
    for (const Index j : list) {
      error_[j] = Roundoff(in).of_sum(design_->length(j)) * size_[j] +
                  kEps * std::abs(t_[j]) + kSmallest;
    }
  };
  enclose(design_->all(), Arithmetic::kDouble);
  if (arithmetic == Arithmetic::kDoubleDouble) {
    list_.clear();
    for (Index j = 0; j < t_.size(); ++j) {
      const double gain = column_->cost(j).gain((*x_)[j], t_[j]);
      if (!(gain < -2 * error_[j])) list_.push_back(j);
    }
    enclose(list_, arithmetic);
  }
  if (point_->y.isZero(0)) error_.setZero();
}

void DualCorrection::pin(Index j, double target) {
  target_[j] = target;
  miss_[j] = std::abs(t_[j] - target) + error_[j];
  pinned_[j] = true;
}

// Columns can count as dependent only if their prices are pinned to zero. That
// serves for a slope that is next to nothing. False if it changes no target.
bool DualCorrection::pin_slight_to_zero() {
  const double slight = Roundoff(Arithmetic::kDouble).optimality() *
                        design_->dual_norm(point_->y);
  bool changed = false;
  for (Index j = 0; j < t_.size(); ++j) {
    if (!pinned_[j] || target_[j] == 0) continue;
    if (std::abs(target_[j]) * design_->unit()[j] > slight) return false;
    pin(j, 0);
    changed = true;
  }
  return changed;
}

// Sums the charges. True if it pinned more prices, after the sum. A price
// is pinned if its charge is useless, or is over the budget and due to
// rounding. Free unknowns always are, to know their rank.
bool DualCorrection::pin_costly(const Budget& budget, Charge& total) {
  const auto n = static_cast<double>(t_.size());
  bool grew = false;
  total = {};
  for (Index j = 0; j < t_.size(); ++j) {
    const Cost cost = column_->cost(j);
    const double x = (*x_)[j];
    if (pinned_[j]) {
      total.slack += slack_within(cost, x, target_[j]);
      continue;
    }
    const bool is_exact = size_[j] == 0 && design_->is_empty(j);
    const double error = is_exact ? 0 : error_[j] + drift(j);
    if (x == cost.kink() && cost.gain(x, t_[j]) < -error) continue;
    const double high = t_[j] + error;
    const double low = t_[j] - error;
    const double worst =
        std::clamp(x < cost.kink() ? high : low, cost.left, cost.right);
    Charge own = charge_beyond(cost, x, std::max(high - cost.right, 0.0),
                               budget.objective);
    own.add(charge_beyond(cost, x, std::min(low - cost.left, 0.0),
                          budget.objective));
    const bool useless = own.slack > budget.objective || own.excess > 1;
    const bool costly = 4 * n * own.slack > budget.most.slack ||
                        4 * own.excess > budget.most.excess;
    const bool by_rounding = std::abs(t_[j]) - cost.right <=
                             std::sqrt(roundoff_.u) * size_[j] + drift(j);
    if (useless || (costly && by_rounding) ||
        (cost.free() && cost.lower < x && x < cost.upper)) {
      pin(j, std::clamp(t_[j], cost.left, cost.right));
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
  const bool exact =
      std::all_of(request_.unknowns.begin(), request_.unknowns.end(),
                  [&](Index j) { return miss_[j] == 0; });
  // Then only the rank is asked for, and one column too many shows it.
  if (exact && count(request_.unknowns) > design_->rows()) {
    request_.unknowns.resize(design_->rows() + 1);
  }
  const bool revealed =
      (point_->has_basis && !design_->is_sparse() && reveal_rank(true)) ||
      reveal_rank(false);
  dependent_ = last_rank_->dependent();
  radius_ = exact ? 0 : (revealed ? last_rank_->radius(miss_) : kInf);
  return exact || (revealed && radius_ < kInf);
}

bool DualCorrection::reveal_rank(bool only_nonbasic_rows) {
  const bool* const basic = point_->basic.data() + t_.size();
  const Index m = design_->rows();
  if (!only_nonbasic_rows) request_.preferred = 0;
  request_.rows.clear();
  for (Index i = 0; i < m; ++i) {
    if (only_nonbasic_rows) {
      const void* next = std::memchr(basic + i, 0, m - i);
      if (next == nullptr) break;
      i = static_cast<const bool*>(next) - basic;
    }
    if (column_->uses(i)) request_.rows.push_back(i);
  }
  if (design_->path() != Path::kTableau && !only_nonbasic_rows) {
    last_rank_ = &gram_rank_;
    if (gram_rank_.reveal(*design_, *column_, request_)) return true;
  }
  if (design_->is_sparse()) return false;
  last_rank_ = &rank_;
  return rank_.reveal(*design_, *column_, request_);
}

// The most that d can move the price of j.
double DualCorrection::drift(Index j) const {
  return radius_ > 0 ? radius_ * design_->most_length(j) : 0;
}

}  // namespace admm_gat
