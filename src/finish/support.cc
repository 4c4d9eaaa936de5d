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

Support::Support(Index rows, Index unknowns, const Promise& promise,
                 Watch& watch)
    : noise_(promise.eps + 8 * Roundoff(Arithmetic::kDouble).noise()),
      subspace_(watch),
      residual_(rows),
      t_(unknowns),
      target_(unknowns),
      member_(unknowns) {}

bool Support::finish(const Design& design, const Column& column,
                     int pursuit_rounds, Point& point) {
  design_ = &design;
  column_ = &column;
  if (!find_support(pursuit_rounds, point.x) || !prune_support(point.x) ||
      !find_dual(point)) {
    return false;
  }
  point.has_basis = false;
  return true;
}

void Support::refit(const Design& design, const Column& column, VectorXd& x) {
  design_ = &design;
  column_ = &column;
  if (span_support(x, design.rows())) fits(x, Arithmetic::kDoubleDouble);
}

// Solves for the members of x. True if no residual is then left.
bool Support::fits(VectorXd& x, Arithmetic arithmetic) {
  for (int pass = 0;; ++pass) {
    residual_.compute(*design_, column_->h, {x.data()}, arithmetic);
    if (pass == 2) break;
    subspace_.fit_primal(residual_.r, x);
  }
  return residual_.r.cwiseAbs().dot(subspace_.weight()) <=
         noise_ * residual_.size.dot(subspace_.weight());
}

// False if the support is larger than `most`, or has dependent columns.
bool Support::span_support(const VectorXd& x, Index most) {
  list_.clear();
  for (Index j = 0; j < x.size(); ++j) {
    if (!column_->cost(j).is_breakpoint(x[j])) list_.push_back(j);
  }
  subspace_.reset(*design_, *column_);
  return count(list_) <= most &&
         std::all_of(list_.begin(), list_.end(),
                     [&](Index j) { return subspace_.add(j); });
}

bool Support::find_support(int pursuit_rounds, VectorXd& x) {
  const Index most = share_of(kLargestSupport, design_->rows());
  if (!span_support(x, most)) return false;
  for (int round = 0; !fits(x); ++round) {
    if (round == pursuit_rounds || count(subspace_.members()) > most) {
      return false;
    }
    work_ = residual_.r.cwiseProduct(subspace_.weight())
                .cwiseProduct(subspace_.weight());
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
      noise_ * residual_.size.cwiseProduct(subspace_.weight()).norm();
  bool pruned = false;
  for (const Index j : subspace_.members()) {
    const Cost cost = column_->cost(j);
    const double breakpoint = cost.nearest_breakpoint(x[j]);
    if (std::abs(x[j] - breakpoint) * design_->scale()[j] <= negligible) {
      x[j] = breakpoint;
      pruned = true;
    } else if (x[j] != cost.clamp(x[j])) {
      return false;
    }
  }
  return !pruned || (span_support(x, design_->rows()) && fits(x));
}

void Support::compute_prices(const VectorXd& y) {
  design_->prices(design_->all(), {y.data()}, {t_.data()});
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
    subspace_.fit_dual(target_, point.y);
    compute_prices(point.y);
    const double tolerance = Roundoff(Arithmetic::kDouble).optimality() *
                             design_->dual_norm(point.y);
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

}  // namespace admm_gat
