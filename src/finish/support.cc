#include "finish/support.h"

namespace admm_gat {
namespace {

constexpr int kDualRounds = 10;

// The shares of the rows that the support, and the prices held with it, may
// take up. Past these a vertex is hardly degenerate, and pivots do better.
constexpr double kLargestSupport = 0.6;
constexpr double kMostHeld = 0.9;

// A held price keeps this share of its range away from the end.
constexpr double kMargin = 0.003;

Index share_of(double share, Index whole) {
  return static_cast<Index>(share * static_cast<double>(whole));
}

}  // namespace

Support::Support(Index rows, Index unknowns, Precision precision, Watch& watch)
    : noise_(precision.rounding),
      subspace_(watch),
      residual_(rows),
      weight_(rows),
      t_(unknowns),
      target_(unknowns),
      rise_(unknowns),
      member_(unknowns) {}

bool Support::finish(const Design& design, const Column& column,
                     int pursuit_rounds, Point& point) {
  design_ = &design;
  column_ = &column;
  design.weigh_rows(column, weight_);
  if (!find_support(pursuit_rounds, point.x) || !prune_support(point.x) ||
      !find_dual(point)) {
    return false;
  }
  point.has_basis = false;
  return true;
}

// Solves for the members of x. True if the equalities then hold.
bool Support::fits(VectorXd& x) {
  for (int pass = 0;; ++pass) {
    residual_.compute(*design_, column_->h, x);
    if (pass == 2) break;
    subspace_.fit_primal(residual_.r, x);
  }
  return residual_.r.cwiseAbs().dot(weight_) <=
         noise_ * residual_.size.dot(weight_);
}

bool Support::find_support(int pursuit_rounds, VectorXd& x) {
  list_.clear();
  for (Index j = 0; j < x.size(); ++j) {
    const Cost cost = column_->cost(j);
    if (cost.free() || !cost.is_breakpoint(x[j])) list_.push_back(j);
  }
  const Index most = share_of(kLargestSupport, design_->rows());
  if (count(list_) > most) return false;
  subspace_.reset(*design_, weight_);
  for (const Index j : list_) {
    if (!subspace_.add(j)) return false;
  }

  for (int round = 0; !fits(x); ++round) {
    if (round == pursuit_rounds || count(subspace_.members()) > most) {
      return false;
    }
    work_ = residual_.r.cwiseProduct(weight_).cwiseProduct(weight_);
    compute_prices(work_);
    ranked_.clear();
    for (Index j = 0; j < x.size(); ++j) {
      const Cost cost = column_->cost(j);
      const bool can_move = t_[j] > 0 ? x[j] < cost.upper : x[j] > cost.lower;
      const double key = -std::abs(t_[j]) * design_->unit()[j];
      if (can_move && key < 0) ranked_.emplace_back(key, j);
    }
    const Index size = std::min<Index>(8 + 4 * round, count(ranked_));
    std::partial_sort(ranked_.begin(), ranked_.begin() + size, ranked_.end());
    for (Index k = 0; k < size; ++k) subspace_.add(ranked_[k].second);
  }
  return true;
}

// Members that the fit has no use for go back to their breakpoints.
bool Support::prune_support(VectorXd& x) {
  const double negligible =
      noise_ * residual_.size.cwiseProduct(weight_).norm();
  list_.clear();
  for (const Index j : subspace_.members()) {
    const Cost cost = column_->cost(j);
    const double breakpoint = cost.nearest_breakpoint(x[j]);
    if (std::abs(x[j] - breakpoint) * design_->scale()[j] <= negligible) {
      x[j] = breakpoint;
    } else if (x[j] == cost.clamp(x[j])) {
      list_.push_back(j);
    } else {
      return false;
    }
  }
  if (list_.size() == subspace_.members().size()) return true;
  subspace_.reset(*design_, weight_);
  for (const Index j : list_) subspace_.add(j);
  return fits(x);
}

void Support::compute_prices(const VectorXd& y) {
  kernels().dots(design_->all_columns(), y.data(), t_.data(), nullptr);
}

// Brings the price of each member to its target. The second pass refines.
void Support::fit_prices(VectorXd& y) {
  for (int pass = 0; pass < 2; ++pass) {
    kernels().dots(design_->columns(subspace_.members()), y.data(), t_.data(),
                   nullptr);
    for (const Index j : subspace_.members()) rise_[j] = target_[j] - t_[j];
    subspace_.fit_dual(rise_, y);
  }
}

// The support's prices must be its slopes. Any other price that then leaves its
// range is held just inside it.
bool Support::find_dual(Point& point) {
  member_.setZero();
  for (const Index j : subspace_.members()) {
    target_[j] = column_->cost(j).slope_above(point.x[j]);
    member_[j] = true;
  }
  column_->confine_dual(point.y);
  for (int round = 0; round < kDualRounds; ++round) {
    fit_prices(point.y);
    compute_prices(point.y);
    const double tolerance = 1e-13 * design_->dual_norm(point.y);
    list_.clear();
    for (Index j = 0; j < t_.size(); ++j) {
      const Cost cost = column_->cost(j);
      const double below = cost.slope_below(point.x[j]);
      const double above = cost.slope_above(point.x[j]);
      const double gain = cost.gain(point.x[j], t_[j]) * design_->unit()[j];
      if (member_[j] || !(gain > tolerance)) continue;
      const double margin =
          std::min(kMargin * (cost.right - cost.left), (above - below) / 2);
      target_[j] = t_[j] > above ? above - margin : below + margin;
      list_.push_back(j);
    }
    if (list_.empty()) return true;
    if (count(list_) + count(subspace_.members()) >
        share_of(kMostHeld, design_->rows())) {
      break;
    }
    for (const Index j : list_) member_[j] = subspace_.add(j);
  }
  return false;
}

// Shrinking y brings back any price that has room around zero. A price without
// that room, of an unknown that has no cost on an unbounded side, is first
// projected to zero.
void Support::repair_dual(const Design& design, const Column& column,
                          Point& point) {
  design_ = &design;
  column_ = &column;
  VectorXd& y = point.y;
  column.confine_dual(y);
  design.weigh_rows(column, weight_);
  subspace_.reset(design, weight_);
  target_.setZero();
  // The slope that the price of j has passed, where no bound makes that safe.
  const auto passed = [&](Index j) {
    const Cost cost = column.cost(j);
    if (t_[j] > cost.right && cost.upper == kInf) return cost.right;
    return t_[j] < cost.left && cost.lower == -kInf ? cost.left : kNaN;
  };
  for (int round = 0;; ++round) {
    compute_prices(y);
    const double tolerance = 1e-13 * design.dual_norm(y);
    bool grew = false;
    for (Index j = 0; j < t_.size() && round < kDualRounds; ++j) {
      if (passed(j) == 0 && std::abs(t_[j]) * design.unit()[j] > tolerance) {
        grew = subspace_.add(j) || grew;
      }
    }
    if (!grew) break;
    fit_prices(y);
  }

  double share = 1;
  for (Index j = 0; j < t_.size(); ++j) {
    if (std::abs(passed(j)) > 0) share = std::min(share, passed(j) / t_[j]);
  }
  for (Index i = 0; i < column.first_equality(); ++i) {
    const Cost cost = column.row_cost(i);
    if (y[i] > cost.right) share = std::min(share, cost.right / y[i]);
    if (y[i] < cost.left) share = std::min(share, cost.left / y[i]);
  }
  y *= share;
  column.confine_dual(y);
}

}  // namespace admm_gat
