#include "model/certificate.h"

#include "linalg/statistics.h"

namespace admm_gat {
namespace {

// No floating-point y has G' y = 0 exactly. A price may pass its slope by a
// share of |G|' |y|, which is Precision::singular or this one for a ray, and by
// this share of the largest price that y could give. Then y is feasible for a
// matrix that differs from G by as much.
constexpr double kRayError = 1e-12;
constexpr double kPriceNoise = 2e-13;

// A huge x in a null direction of G, or a huge y in one of G', would excuse any
// error as rounding. Terms this many times the data leave too few digits.
constexpr double kMostCancellation = 1e11;
constexpr double kLastCancellation = 1e13;
// Beyond this many, an x is not excused for being stored as a single.
constexpr double kMostSingleCancellation = 100;

constexpr double kDoubleRounding = Precision(false).rounding;

// The u within the bounds that minimises cost(u) - t u. It may be infinite.
double cheapest(const Cost& cost, double t) {
  if (t > cost.right) return cost.upper;
  return t < cost.left ? cost.lower : cost.kink();
}

// t, or the slope that it passes by no more than `error`.
double forgiven(const Cost& cost, double t, double error) {
  const double within = std::min(std::max(t, cost.left), cost.right);
  return std::abs(t - within) <= error ? within : t;
}

// The size of the least x that the data could call for, scaled.
double data_size(const Design& design, const Column& column) {
  double size = column.h.cwiseAbs().dot(design.row_scale());
  for (Index j = 0; j < column.unknowns(); ++j) {
    size += std::abs(column.cost(j).kink()) * design.scale()[j];
  }
  return size;
}

}  // namespace

double Certificate::objective(const Design& design, const Column& column,
                              const VectorXd& x) {
  residual_.compute(design, column.h, x);
  const auto total = [&](const VectorXd& u, Index first) {
    return column.left.segment(first, u.size())
        .cwiseProduct(u)
        .cwiseMax(column.right.segment(first, u.size()).cwiseProduct(u))
        .sum();
  };
  return total(x, 0) + total(residual_.r, x.size()) + 0.0;
}

// Objective minus bound is a sum of nonnegative slacks, one for each variable:
// cost(u) - t u, less the least that this can be. Summed so, it suffers no
// cancellation, and each slack can be forgiven its own rounding error.
Verdict Certificate::judge(const Design& design, const Column& column,
                           const VectorXd& x, const VectorXd& y,
                           bool last_resort) {
  const double cost = objective(design, column, x);
  const double terms = x.cwiseAbs().dot(design.scale().head(x.size()));
  const double data = data_size(design, column);
  if (!std::isfinite(cost) || !within_bounds(column, x) ||
      !meets_equalities(column) ||
      terms > (last_resort ? kLastCancellation : kMostCancellation) * data) {
    return {cost, kInf};
  }
  rounding_ = terms > kMostSingleCancellation * data ? kDoubleRounding
                                                     : precision_.rounding;

  // The y of an equality has no limit, and so neither would the error allowed
  // in a price. Hold that to the prices that are really paid.
  double most_error = kInf;
  const Index first = column.first_equality();
  if (first < column.rows() && cost > 0 && terms > 0) {
    const double level = std::max(
        cost / terms,
        safe_norm(y.head(first).cwiseProduct(design.row_unit().head(first))));
    const double length = design.dual_norm(y);
    if (length > kMostCancellation * level) return {cost, kInf};
    most_error = 10 * precision_.singular * level + kDoubleRounding * length;
  }

  const double slack = slack_in_rows(column, y) +
                       slack_in_unknowns(design, column, x, y, most_error);
  if (!(slack < kInf)) return {cost, kInf};
  // Less than the objective's own error cannot be told from nothing.
  if (last_resort && slack <= objective_error(column)) return {cost, 0};
  return {cost,
          slack == 0 || fits_perfectly(column, y, cost) ? 0 : slack / cost};
}

double Certificate::objective_error(const Column& column) const {
  const Index m = column.rows();
  return 4 * kEps *
         (column.right.tail(m) - column.left.tail(m)).dot(residual_.size);
}

bool Certificate::within_bounds(const Column& column, const VectorXd& x) const {
  // Bounds can be so close that no single lies between them.
  const auto play = precision_.storage * x.array().abs();
  return (x.array() + play >= column.lower.head(x.size()).array() &&
          x.array() - play <= column.upper.head(x.size()).array())
      .all();
}

bool Certificate::meets_equalities(const Column& column) const {
  for (Index i = column.first_equality(); i < column.rows(); ++i) {
    const double allowed = precision_.feasibility * residual_.size[i];
    if (column.row_cost(i).fixed() && !(std::abs(residual_.r[i]) <= allowed)) {
      return false;
    }
  }
  return true;
}

// No objective is below zero, so one at rounding level needs no other bound. A
// row may have more than its share of that, but a huge row covers for no other.
bool Certificate::fits_perfectly(const Column& column, const VectorXd& y,
                                 double objective) const {
  if (objective == 0) return true;
  const Index m = column.rows();
  const auto weight =
      column.right.tail(m).cwiseMax(-column.left.tail(m)).array();
  // Where y too finds nothing left to fit, no x of this precision does better.
  const bool nothing_left =
      std::abs(column.h.dot(y)) <=
      precision_.rounding * (weight * column.h.array().abs()).sum();
  const auto noise = (nothing_left ? precision_.rounding : rounding_) * weight *
                     residual_.size.array();
  const auto paid = weight * residual_.r.array().abs();
  return objective <= std::min(noise.sum(), 2 * paid.sum()) &&
         (paid <= 32 * noise).all();
}

double Certificate::slack_in_rows(const Column& column,
                                  const VectorXd& y) const {
  const Index first = column.first_equality();
  const auto left = column.left.segment(column.unknowns(), first).array();
  const auto right = column.right.segment(column.unknowns(), first).array();
  const auto dual = y.head(first).array();
  if (first > 0 && !((left - dual).max(dual - right).maxCoeff() <= 0)) {
    return kInf;
  }
  const auto r = residual_.r.head(first).array();
  const auto noise = rounding_ * residual_.size.head(first).array();
  double slack = ((right - dual) * (r - noise))
                     .max((left - dual) * (r + noise))
                     .max(0.0)
                     .sum();
  for (Index i = first; i < column.rows(); ++i) {
    if (column.row_cost(i).free() && y[i] != 0) return kInf;
    const double miss =
        std::abs(residual_.r[i]) - precision_.rounding * residual_.size[i];
    slack += std::abs(y[i]) * std::max(miss, 0.0);
  }
  return slack;
}

double Certificate::slack_in_unknowns(const Design& design,
                                      const Column& column, const VectorXd& x,
                                      const VectorXd& y, double most_error) {
  const double length = design.dual_norm(y);
  const double noise = kPriceNoise * length;
  if (!std::isfinite(length)) return kInf;
  kernels().dots(design.all_columns(), y.data(), t_.data(), size_.data());
  double slack = 0;
  for (Index j = 0; j < x.size(); ++j) {
    const Cost cost = column.cost(j);
    const double scale = design.scale()[j];
    const double t =
        forgiven(cost, t_[j],
                 std::min(precision_.singular * size_[j] + noise * scale,
                          most_error * scale));
    const double best = cheapest(cost, t);
    if (std::isinf(best) || !std::isfinite(size_[j])) return kInf;
    const double own = (cost(x[j]) - t * x[j]) - (cost(best) - t * best) +
                       std::abs((t - t_[j]) * x[j]);
    const double rounding = rounding_ * size_[j] + kEps * length * scale;
    slack += std::max(own - rounding * std::abs(x[j]), 0.0);
  }
  return slack;
}

// Farkas: every x that meets the equalities has t' x = h' y, yet the bounds
// keep t' x below that.
bool Certificate::refutes(const Design& design, const Column& column,
                          const VectorXd& y) {
  for (Index i = 0; i < column.rows(); ++i) {
    if (y[i] != 0 && !column.row_cost(i).fixed()) return false;
  }
  kernels().dots(design.all_columns(), y.data(), t_.data(), size_.data());
  const double noise = kPriceNoise * design.dual_norm(y);
  double margin = column.h.dot(y);
  double terms = column.h.cwiseAbs().dot(y.cwiseAbs());
  double excess = 0;  // the most that was forgiven, which an x could exploit
  for (Index j = 0; j < column.unknowns(); ++j) {
    const Cost box{0, 0, column.lower[j], column.upper[j]};
    const double t =
        forgiven(box, t_[j], kRayError * size_[j] + noise * design.scale()[j]);
    const double best = cheapest(box, t);
    margin -= t_[j] * best;
    excess = std::max(excess, std::abs(t - t_[j]) * design.unit()[j]);
    terms += size_[j] * std::abs(best);
  }
  return margin > kDoubleRounding * terms + excess * data_size(design, column);
}

}  // namespace admm_gat
