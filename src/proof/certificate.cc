#include "proof/certificate.h"

namespace admm_gat {
namespace {

// Beyond the promise, no row may hide the others. A residual counts for at most
// this many times the median of w (|h| + |G| |X|), and a row is excused at most
// this many times its own part of R.
constexpr double kMostShares = 32;

// The slopes of the rows with costs.
struct Slopes {
  explicit Slopes(const Column& column)
      : rows(column.first_equality()),
        left(column.left.data() + column.unknowns()),
        right(column.right.data() + column.unknowns()) {}

  double weight(Index i) const { return (right[i] - left[i]) / 2; }
  double cost(Index i, double r) const {
    return std::max(left[i] * r, right[i] * r);
  }
  // The most of cost(r) - y r, for an r with this error.
  double slack(Index i, double y, double r, double error) const {
    return std::max(
        std::max((right[i] - y) * (r + error), (left[i] - y) * (r - error)),
        0.0);
  }
  // By what share a y within `shift` of this one can pass a slope.
  double excess(Index i, double y, double shift) const {
    const double above = y - right[i] + shift;
    const double below = y - left[i] - shift;
    return std::max(above > 0 ? above / right[i] : 0,
                    below < 0 ? below / -std::abs(left[i]) : 0);
  }

  Index rows;
  const double *left, *right;
};

}  // namespace

Certificate::Certificate(Index rows, Index unknowns, const Promise& promise,
                         Arithmetic arithmetic, Watch& watch)
    : promise_(promise),
      arithmetic_(arithmetic),
      correction_(rows, unknowns, promise, arithmetic, watch),
      residual_(rows) {}

// f(X) less the lower bound of y is a sum of slacks, one for each variable:
// cost(u) - t u, less the least that this can be. Summed so, it suffers no
// cancellation.
Verdict Certificate::judge(const Design& design, const Column& column,
                           Point& point, const VectorXd& X) {
  // An x of which X is the rounding must be feasible; X itself may be coarse.
  bool feasible = (point.x.array() >= column.lower.head(X.size()).array() &&
                   point.x.array() <= column.upper.head(X.size()).array())
                      .all();
  if (column.has_equalities()) {
    measure(design, column, point.x);
    feasible = feasible && meets_equalities();
  }
  if (!column.has_equalities() || X != point.x) measure(design, column, X);
  const double f = objective_;
  if (!feasible || !std::isfinite(f)) return {Verdict::Proof::kNone, f};

  const bool perfect =
      fit_.cost <= promise_.perfect_fit(residual_.terms()) * fit_.data;
  const double R =
      perfect ? excuse() : std::min(excuse(), Promise::kMostExcused * f);
  if (perfect && zero_is_proof(R)) {
    point.y.setZero();
    point.y_low.setZero();
  }

  const double cap = cap_on_outliers();
  const double bulk = capped_objective(cap);
  const Charge unknowns = correction_.charge_unknowns(design, column, point, X,
                                                      {bulk, promise_.gap});
  Charge total = charge_rows(point.y);
  total.add(unknowns);
  // The promise needs only the first. The second keeps X from gaining much by a
  // miss that is more than rounding.
  const Miss miss = price_equalities(point.y);
  total.slack += std::max(
      {miss.error - miss.value,
       std::abs(miss.value) - miss.rounding - promise_.feasibility * f, 0.0});
  total.slack *=
      1 + Roundoff(Arithmetic::kDouble).of_sum(design.scale().size());
  total.excess += Promise::kOwnRounding;
  if (!(total.slack + total.excess < kInf)) return {Verdict::Proof::kNone, f};

  // f* (1 + excess) >= f - slack.
  const double loss = (total.slack + total.excess * f) / (1 + total.excess);
  const auto share = [f](double part) {
    return part > 0 ? std::min(part / f, 1.0) : 0;
  };
  const double most = promise_.gap * f;
  const bool plain = loss <= most;
  const auto hides_slack = [&] {
    return unexcused_slack(point.y, cap) + unknowns.slack >
           promise_.gap * bulk + promise_.excuse() * correction_.sensitivity();
  };
  if (!(loss <= most + R) || ((cap < kInf || !plain) && hides_slack())) {
    return {Verdict::Proof::kNone, f, share(loss)};
  }
  return {plain || perfect ? Verdict::Proof::kFull : Verdict::Proof::kExcused,
          f, share(plain ? loss - Promise::kOwnRounding * f : loss - R)};
}

// Farkas: without costs, a lower bound above zero leaves no feasible x.
bool Certificate::refutes(const Design& design, const Column& column,
                          const Point& point) {
  const Column bare = column.without_costs();
  measure(design, bare, point.x);
  const double at_x = residual_.r.dot(point.y);
  if (!(at_x > 0)) return false;
  Charge total =
      correction_.charge_unknowns(design, bare, point, point.x, {at_x, 1});
  total.add(charge_rows(point.y));
  const Miss miss = price_equalities(point.y);
  return total.excess == 0 && miss.value - miss.error > 2 * total.slack;
}

double Certificate::objective(const Design& design, const Column& column,
                              const VectorXd& x) {
  measure(design, column, x);
  return objective_;
}

// Double precision serves where its error bound is a small part of Tol.
void Certificate::measure(const Design& design, const Column& column,
                          const VectorXd& x) {
  design_ = &design;
  column_ = &column;
  if (arithmetic_ == Arithmetic::kDouble && !column.has_equalities()) {
    compute_fit(x, Arithmetic::kDouble);
    if (16 * error_ * fit_.size <= promise_.gap * objective_) return;
  }
  compute_fit(x, Arithmetic::kDoubleDouble);
}

void Certificate::compute_fit(const VectorXd& x, Arithmetic arithmetic) {
  residual_.compute(*design_, column_->h, {x.data()}, arithmetic);
  error_ = Roundoff(arithmetic).of_sum(residual_.terms());
  const double down =
      1 - Roundoff(Arithmetic::kDouble).of_sum(residual_.terms());
  const Slopes slopes(*column_);
  const double* h = column_->h.data();
  const double* r = residual_.r.data();
  const double* sizes = residual_.size.data();
  double cost = 0;
  double data = 0;
  double terms = 0;
  double size = 0;
#pragma omp simd reduction(+ : cost, data, terms, size)
  for (Index i = 0; i < slopes.rows; ++i) {
    const double w = slopes.weight(i);
    cost += slopes.cost(i, r[i]);
    data += w * std::abs(h[i]);
    terms += w * std::max(down * sizes[i] - std::abs(h[i]), 0.0);
    size += w * sizes[i];
  }
  fit_ = {cost, data, terms, size};
  penalty_ = column_->right.head(x.size()).dot(x.cwiseAbs());
  objective_ = cost + penalty_;
}

bool Certificate::meets_equalities() const {
  const double data = design_->data_size(*column_);
  for (Index i = column_->first_equality(); i < column_->rows(); ++i) {
    const double most =
        promise_.most_miss(residual_.size[i], data * design_->row_unit()[i]);
    if (column_->uses(i) && !(std::abs(residual_.r[i]) <= most)) return false;
  }
  return true;
}

// R. An equality has the weight 1, but rounding X moves only the objective.
double Certificate::excuse() const {
  double of_equalities = 0;
  for (Index i = column_->first_equality(); i < column_->rows(); ++i) {
    if (!column_->uses(i)) continue;
    of_equalities += residual_.size[i] - std::abs(column_->h[i]);
  }
  return promise_.excuse() * (fit_.terms + std::min(of_equalities, objective_));
}

// The most that one residual may count for, or Inf if none is that large.
double Certificate::cap_on_outliers() {
  const Slopes slopes(*column_);
  work_.resize(slopes.rows);
  for (Index i = 0; i < slopes.rows; ++i) {
    work_[i] = slopes.weight(i) * residual_.size[i];
  }
  const auto count_below = [&](double limit) {
    return kernels().count_below(work_.data(), slopes.rows, limit);
  };
  const Index middle = (count_below(0) + slopes.rows - 1) / 2;
  const double mean = fit_.cost / static_cast<double>(slopes.rows);
  if (!(mean > 0) || count_below(mean / kMostShares) <= middle) return kInf;
  std::nth_element(work_.data(), &work_[middle], work_.data() + slopes.rows);
  return kMostShares * work_[middle];
}

double Certificate::capped_objective(double cap) const {
  if (cap == kInf) return objective_;
  const Slopes slopes(*column_);
  double total = penalty_;
  for (Index i = 0; i < slopes.rows; ++i) {
    total += std::min(slopes.cost(i, residual_.r[i]), cap);
  }
  return total;
}

double Certificate::unexcused_slack(const VectorXd& y, double cap) const {
  const Slopes slopes(*column_);
  double total = 0;
  for (Index i = 0; i < slopes.rows; ++i) {
    if (!column_->uses(i)) continue;
    const double r = residual_.r[i];
    const double slack = slopes.slack(i, y[i], r, 0);
    const double own =
        kMostShares * promise_.excuse() * slopes.weight(i) * residual_.size[i];
    if (slack > own) total += slack * std::min(cap / slopes.cost(i, r), 1.0);
  }
  return total;
}

// No objective is below zero.
bool Certificate::zero_is_proof(double excuse) {
  work_.setZero(column_->rows());
  const double most = promise_.gap * objective_;
  return objective_ + 2 * error_ * fit_.size <= most + excuse &&
         unexcused_slack(work_, kInf) + penalty_ <= most;
}

Charge Certificate::charge_rows(const VectorXd& y) const {
  const Slopes slopes(*column_);
  const double* r = residual_.r.data();
  const double* size = residual_.size.data();
  const double* dual = y.data();
  double slack = 0;
  double outside = 0;
#pragma omp simd reduction(+ : slack, outside)
  for (Index i = 0; i < slopes.rows; ++i) {
    slack += slopes.slack(i, dual[i], r[i], error_ * size[i]);
    outside += std::max(
        std::max(dual[i] - slopes.right[i], slopes.left[i] - dual[i]), 0.0);
  }
  // Products can underflow.
  Charge total{slack + (fit_.size > 0 ? kSmallest : 0), 0};
  for (Index i = 0; outside != 0 && i < slopes.rows; ++i) {
    total.add({0, slopes.excess(i, y[i], 0)});
  }
  for (Index i = slopes.rows; i < y.size(); ++i) {
    if (!column_->uses(i) && y[i] != 0) total.excess = kInf;
  }
  for (const Index i : correction_.rows()) {
    const double shift = correction_.shift(i);
    total.add({shift * (std::abs(r[i]) + error_ * size[i]),
               i < slopes.rows ? slopes.excess(i, y[i], shift) : 0});
  }
  return total;
}

Certificate::Miss Certificate::price_equalities(const VectorXd& y) const {
  Miss miss;
  const double of_sum = Roundoff(Arithmetic::kDouble).of_sum(y.size());
  for (Index i = column_->first_equality(); i < y.size(); ++i) {
    if (y[i] == 0) continue;
    const double r = residual_.r[i];
    const double size = residual_.size[i];
    miss.value += y[i] * r;
    miss.error += std::abs(y[i]) * (of_sum * std::abs(r) + error_ * size);
    miss.rounding += std::abs(y[i]) * promise_.rounding_miss(size, size);
  }
  return miss;
}

}  // namespace admm_gat
