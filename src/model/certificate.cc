#include "model/certificate.h"

namespace admm_gat {
namespace {

// No floating-point y has G' y = 0 exactly. A price may pass its slope by these
// shares of |G|' |y| and of the largest price that y could give: y is then
// feasible for a matrix that differs from G by as much.
constexpr double kPriceError = 1e-10;
constexpr double kRayError = 1e-12;
constexpr double kPriceNoise = 2e-13;

// Terms of G x that are this many times the data leave too few digits to judge.
constexpr double kMostCancellation = 1e11;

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
                           const VectorXd& x, const VectorXd& y) {
  const Index n = column.unknowns();
  const double cost = objective(design, column, x);
  // Bounds can be so close that no single lies between them.
  const auto play = precision_.storage * x.array().abs();
  const bool within_bounds =
      (x.array() + play >= column.lower.head(n).array() &&
       x.array() - play <= column.upper.head(n).array())
          .all();
  if (!std::isfinite(cost) || !within_bounds ||
      !meets_equalities(design, column, x) ||
      drowns_in_rounding(design, column, x)) {
    return {cost, kInf};
  }
  const double slack =
      slack_in_rows(column, y) + slack_in_unknowns(design, column, x, y);
  if (!(slack < kInf)) return {cost, kInf};
  if (slack == 0) return {cost, 0};
  // No objective is below zero, so a perfect fit needs no other bound.
  if (cost <= rounding_of_objective(column)) return {cost, 0};
  return {cost, slack / cost};
}

bool Certificate::meets_equalities(const Design& design, const Column& column,
                                   const VectorXd& x) const {
  if (column.first_equality() == column.rows()) return true;
  // A row whose terms are all zero still sees the rounding of the others.
  const double noise = precision_.rounding * design.largest_scaled(x);
  for (Index i = column.first_equality(); i < column.rows(); ++i) {
    const double allowed = precision_.feasibility * residual_.size[i] +
                           noise * design.row_unit()[i];
    if (column.row_cost(i).fixed() && !(std::abs(residual_.r[i]) <= allowed)) {
      return false;
    }
  }
  return true;
}

// A huge x in a null direction of G would excuse any error as rounding.
bool Certificate::drowns_in_rounding(const Design& design, const Column& column,
                                     const VectorXd& x) const {
  double data = column.h.cwiseAbs().dot(design.row_scale());
  double terms = 0;
  for (Index j = 0; j < x.size(); ++j) {
    data += std::abs(column.cost(j).kink()) * design.scale()[j];
    terms += std::abs(x[j]) * design.scale()[j];
  }
  return terms > kMostCancellation * data;
}

double Certificate::rounding_of_objective(const Column& column) const {
  const Index m = column.rows();
  return precision_.rounding * column.right.tail(m)
                                   .cwiseMax(-column.left.tail(m))
                                   .dot(residual_.size);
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
  const auto noise = precision_.rounding * residual_.size.head(first).array();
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
                                      const VectorXd& y) {
  const double noise = kPriceNoise * design.dual_norm(y);
  if (!std::isfinite(noise)) return kInf;
  kernels().dots(design.all_columns(), y.data(), t_.data(), size_.data());
  double slack = 0;
  for (Index j = 0; j < x.size(); ++j) {
    const Cost cost = column.cost(j);
    const double t = forgiven(
        cost, t_[j], kPriceError * size_[j] + noise * design.scale()[j]);
    const double best = cheapest(cost, t);
    if (std::isinf(best) || !std::isfinite(size_[j])) return kInf;
    const double own = (cost(x[j]) - t * x[j]) - (cost(best) - t * best) +
                       std::abs((t - t_[j]) * x[j]);
    slack +=
        std::max(own - precision_.rounding * size_[j] * std::abs(x[j]), 0.0);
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
  for (Index j = 0; j < column.unknowns(); ++j) {
    const Cost box{0, 0, column.lower[j], column.upper[j]};
    const double t =
        forgiven(box, t_[j], kRayError * size_[j] + noise * design.scale()[j]);
    const double best = cheapest(box, t);
    margin -= t_[j] * best;
    terms += size_[j] * std::abs(best);
  }
  return margin > Precision(false).rounding * terms;
}

}  // namespace admm_gat
