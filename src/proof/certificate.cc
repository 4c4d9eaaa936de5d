#include "proof/certificate.h"

namespace admm_gat {
namespace {

using Proof = Verdict::Proof;

// Beyond the promise, no row may hide the others. A residual counts for at most
// this many times the median of w (|h| + |G| |X|), and a row is excused at most
// this many times its own part of R.
constexpr double kMostShares = 32;

// An inequality with this share of all of y may be left out of the proof: it is
// what an ill-conditioned G makes of the errors of double-double.
constexpr double kIdlePrice = 1e-22;

// The slopes of the rows with costs.
struct Slopes {
  explicit Slopes(const Column& column)
      : rows(column.first_constraint()),
        left(column.left.data() + column.unknowns()),
        right(column.right.data() + column.unknowns()) {}

  double weight(Index i) const { return (right[i] - left[i]) / 2; }
  double cost(Index i, double r) const {
    return std::max(left[i] * r, right[i] * r);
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

Verdict Certificate::judge(const Design& design, const Column& column,
                           Point& point, const VectorXd& X) {
  const Column& relaxed = without_idle_inequalities(design, column, point);
  if (!measure_if_feasible(design, column, point, X)) {
    return without_gap();
  }
  column_ = &relaxed;
  const double rounding = error_ * sums_.size;  // in the sum of w |r|
  const double least = std::max(objective_ - 2 * rounding, 0.0);
  Allowance allowed{
      promise_.gap * least, excuse(),
      sums_.misfit + rounding <= promise_.perfect_fit(sums_.data, sums_.model)};
  if (!allowed.perfect_fit) {
    allowed.R = std::min(allowed.R, Promise::kMostExcused * least);
  } else if (zero_is_proof(X, allowed)) {
    point.y.setZero();
    point.y_low.setZero();
    sum_rows(point.y);
  }
  allowed.cap = cap_on_outliers();

  const Verdict first = bound_gap(point, X, allowed, arithmetic_of(point));
  const bool more_digits_may_help =
      arithmetic_of(point) == Arithmetic::kDouble &&
      first.proof != Proof::kFull && sums_.slack <= allowed.by_gap + allowed.R;
  return more_digits_may_help
             ? bound_gap(point, X, allowed, Arithmetic::kDoubleDouble)
             : first;
}

Arithmetic Certificate::arithmetic_of(const Point& point) const {
  return point.y_low.size() > 0 ? Arithmetic::kDoubleDouble : arithmetic_;
}

// The y of an inequality may not rise above zero, so one that is there cannot
// be corrected. But a lower bound without that row holds with it too.
const Column& Certificate::without_idle_inequalities(const Design& design,
                                                     const Column& column,
                                                     Point& point) {
  if (column.first_inequality() == column.rows()) return column;
  const double slight =
      std::max(Roundoff(arithmetic_of(point)).optimality(), kIdlePrice) *
      design.dual_norm(point.y);
  relaxed_.emplace(column);
  for (Index i = column.first_inequality(); i < column.rows(); ++i) {
    if (point.y[i] * design.row_unit()[i] < -slight) continue;
    split(point.y, point.y_low).set(i, {0, 0});
    relaxed_->relax(i);
  }
  return *relaxed_;
}

// An x of which X is the rounding must be feasible. X itself may be too coarse
// to tell.
bool Certificate::measure_if_feasible(const Design& design,
                                      const Column& column, const Point& point,
                                      const VectorXd& X) {
  const auto x = point.x.array();
  bool feasible = (x >= column.lower.head(x.size()).array() &&
                   x <= column.upper.head(x.size()).array())
                      .all();
  miss_ = 0;
  if (column.has_constraints()) {
    measure(design, column, point.x, point.y);
    miss_ = miss_of_constraints();
    feasible = feasible && miss_ == 0 &&
               ((X.array() - x).abs() <= promise_.eps * x.abs()).all();
  }
  if (!column.has_constraints() || X != point.x) {
    measure(design, column, X, point.y);
  }
  return feasible && std::isfinite(objective_);
}

// f(X) less the lower bound of y is a sum of slacks, one for each variable:
// cost(u) - t u, less the least that this can be. Summed so, it suffers no
// cancellation.
Verdict Certificate::bound_gap(const Point& point, const VectorXd& X,
                               const Allowance& allowed, Arithmetic of_prices) {
  const double f = objective_;
  const double bulk = capped_objective(allowed.cap);
  // Only a perfect fit draws on R here, so that any other gets its true gap.
  const double spare = allowed.perfect_fit ? allowed.R : 0;
  const Charge affordable{promise_.gap * bulk + spare,
                          promise_.gap + spare / std::max(f, kSmallest)};
  const Charge unknowns = correction_.charge_unknowns(
      *design_, *column_, point, X, {bulk, affordable}, of_prices);
  Charge total = charge_rows(point.y);
  total.add(unknowns);
  total.slack *= 1 + Roundoff(Arithmetic::kDouble).of_sum(column_->left.size());
  total.excess += Promise::kOwnRounding;
  // The promise needs only the first. The second keeps X from gaining much by a
  // miss that is more than rounding.
  const Miss miss = price_constraints(point.y);
  total.slack +=
      std::max(miss.error - miss.value,
               std::abs(miss.value) - miss.rounding - promise_.feasibility * f);
  if (!(total.slack + total.excess < kInf)) return {Proof::kNone, f};

  // f* (1 + excess) >= f - slack, and f* >= 0.
  const double loss =
      std::min((total.slack + total.excess * f) / (1 + total.excess),
               f + 2 * error_ * sums_.size);
  const auto share = [f](double part) {
    return part > 0 ? std::min(part / f, 1.0) : 0;
  };
  if (!(loss <= allowed.by_gap + allowed.R)) {
    return {Proof::kNone, f, share(loss),
            kInf,         0, loss <= allowed.by_gap + excuse()};
  }

  const bool excused = loss > allowed.by_gap;
  Proof proof =
      excused && !allowed.perfect_fit ? Proof::kExcused : Proof::kFull;
  if ((excused || allowed.cap < kInf) &&
      unexcused_slack(&point.y, allowed.cap) + unknowns.slack >
          promise_.gap * bulk + promise_.excuse() * correction_.sensitivity()) {
    proof = Proof::kFormal;
  }
  return {proof, f, share(loss),
          share(loss - (excused ? allowed.R : Promise::kOwnRounding * f))};
}

// Farkas: without costs, a lower bound above zero leaves no feasible x.
bool Certificate::refutes(const Design& design, const Column& column,
                          Point& point) {
  const Column bare =
      without_idle_inequalities(design, column, point).without_costs();
  measure(design, bare, point.x, point.y);
  const double at_x = residual_.r.dot(point.y);
  if (!(at_x > 0)) return false;
  Charge total =
      correction_.charge_unknowns(design, bare, point, point.x,
                                  {at_x, {at_x, 0}}, Arithmetic::kDoubleDouble);
  total.add(charge_rows(point.y));
  const Miss miss = price_constraints(point.y);
  // Equations that disagree only by the rounding of h are meant to agree.
  const double rounding =
      promise_.excuse() * point.y.cwiseAbs().dot(column.h.cwiseAbs());
  return total.excess == 0 &&
         miss.value - miss.error > 2 * total.slack + rounding;
}

double Certificate::objective(const Design& design, const Column& column,
                              const Point& point) {
  measure(design, column, point.x, point.y);
  return objective_;
}

// Double precision serves where its error bound is a small part of Tol.
void Certificate::measure(const Design& design, const Column& column,
                          const VectorXd& x, const VectorXd& y) {
  design_ = &design;
  column_ = &column;
  penalty_ = column.right.head(x.size()).dot(x.cwiseAbs());
  const auto settles = [&](Arithmetic arithmetic) {
    residual_.compute(design, column.h, {x.data()}, arithmetic);
    error_ = Roundoff(arithmetic).of_sum(residual_.terms());
    sum_rows(y);
    objective_ = sums_.cost + penalty_;
    return 16 * error_ * sums_.size <= promise_.gap * objective_;
  };
  if (arithmetic_ != Arithmetic::kDouble || column.has_constraints() ||
      !settles(Arithmetic::kDouble)) {
    settles(Arithmetic::kDoubleDouble);
  }
}

void Certificate::sum_rows(const VectorXd& y) {
  const Slopes slopes(*column_);
  weighted_terms_.resize(padded(slopes.rows));
  sums_ = kernels().sum_rows(
      {slopes.rows, column_->h.data(), residual_.r.data(),
       residual_.size.data(), y.data(), slopes.left, slopes.right, error_,
       weighted_terms_.data()},
      Roundoff(Arithmetic::kDouble).of_sum(residual_.terms()));
}

// Of those that miss by more than they may.
double Certificate::miss_of_constraints() const {
  double total = 0;
  const double data = design_->data_size(*column_);
  for (Index i = column_->first_constraint(); i < column_->rows(); ++i) {
    const double most =
        promise_.most_miss(residual_.size[i], data * design_->row_unit()[i]);
    const double r = residual_.r[i];
    const double miss = std::abs(r - column_->row_cost(i).clamp(r));
    if (column_->uses(i) && !(miss <= most)) {
      total += miss * design_->row_scale()[i] + kSmallest;
    }
  }
  return std::isnan(total) ? kInf : total;
}

// R. An equality has the weight 1, but rounding X moves only the objective.
double Certificate::excuse() const {
  double of_equalities = 0;
  for (Index i = column_->first_constraint(); i < column_->rows(); ++i) {
    if (!column_->uses(i)) continue;
    of_equalities += residual_.size[i] - std::abs(column_->h[i]);
  }
  return promise_.excuse() *
         (sums_.model + std::min(of_equalities, objective_));
}

// The most that one residual may count for, or Inf if none is that large.
double Certificate::cap_on_outliers() {
  const Slopes slopes(*column_);
  double* const terms = weighted_terms_.data();
  const auto count_below = [&](double limit) {
    return kernels().count_below(terms, slopes.rows, limit);
  };
  const Index middle = (count_below(0) + slopes.rows - 1) / 2;
  const double mean = sums_.cost / static_cast<double>(slopes.rows);
  if (!(mean > 0) || count_below(mean / kMostShares) <= middle) return kInf;
  std::nth_element(terms, terms + middle, terms + slopes.rows);
  return kMostShares * terms[middle];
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

// A null y is zero.
double Certificate::unexcused_slack(const VectorXd* y, double cap) const {
  const Slopes slopes(*column_);
  double total = 0;
  for (Index i = 0; i < slopes.rows; ++i) {
    if (!column_->uses(i)) continue;
    const double r = residual_.r[i];
    const double slack =
        y != nullptr
            ? ((r < 0 ? slopes.left[i] : slopes.right[i]) - (*y)[i]) * r
            : slopes.cost(i, r);
    const double own =
        kMostShares * promise_.excuse() * slopes.weight(i) * residual_.size[i];
    if (slack > own) total += slack * std::min(cap / slopes.cost(i, r), 1.0);
  }
  return total;
}

// The bound of y = 0 is the cost of the kinks.
bool Certificate::zero_is_proof(const VectorXd& X,
                                const Allowance& allowed) const {
  double of_unknowns = 0;
  for (Index j = 0; j < X.size(); ++j) {
    of_unknowns += column_->right[j] * std::abs(X[j] - column_->cost(j).kink());
  }
  return sums_.cost + of_unknowns + 2 * error_ * sums_.size <=
             allowed.by_gap + allowed.R &&
         unexcused_slack(nullptr, kInf) + of_unknowns <= allowed.by_gap;
}

Charge Certificate::charge_rows(const VectorXd& y) const {
  const Slopes slopes(*column_);
  const double* r = residual_.r.data();
  const double* size = residual_.size.data();
  // Products can underflow.
  Charge total{sums_.slack + (sums_.size > 0 ? kSmallest : 0), 0};
  for (Index i = 0; sums_.outside != 0 && i < slopes.rows; ++i) {
    total.add({0, slopes.excess(i, y[i], 0)});
  }
  for (Index i = slopes.rows; i < y.size(); ++i) {
    if (!column_->uses(i) && y[i] != 0) total.excess = kInf;
  }
  for (const Index i : correction_.rows()) {
    const double shift = correction_.shift(i);
    total.add({shift * (std::abs(r[i]) + error_ * size[i]),
               i < slopes.rows ? slopes.excess(i, y[i], shift) : 0});
    if (i >= column_->first_inequality() && !(y[i] + 2 * shift <= 0)) {
      total.excess = kInf;
    }
  }
  return total;
}

Certificate::Miss Certificate::price_constraints(const VectorXd& y) const {
  Miss miss;
  const double of_sum = Roundoff(Arithmetic::kDouble).of_sum(y.size());
  for (Index i = column_->first_constraint(); i < y.size(); ++i) {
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
