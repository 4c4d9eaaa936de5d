#include "model/column.h"

#include <utility>

namespace admm_gat {
namespace {

// Marks on the revision of a changed copy, which counting never reaches.
constexpr std::uint64_t kWithoutCosts = std::uint64_t{1} << 63;
constexpr std::uint64_t kWithMoreLambda = std::uint64_t{1} << 62;

}  // namespace

Column::Column(const Problem& problem)
    : h(problem.rows()), problem_(problem), n_(problem.unknowns()) {
  // The rows of Aeq, and of CBP, keep these zeros.
  for (VectorXd* part : {&left, &right, &lower, &upper}) {
    part->setZero(n_ + rows());
  }
}

void Column::load(Index column, Index page) {
  const Problem& p = problem_;
  if (std::exchange(page_, page) != page || !p.lambda.uniform() ||
      !p.lower.uniform() || !p.upper.uniform()) {
    load_unknown_costs(column, page);
  }
  if (stale_ || !p.weights.uniform() || !p.quantile.uniform()) {
    load_residual_costs(column, page);
  }
  p.H.read(column, page, h.head(p.observations()));
  if (!p.Beq.empty()) {
    p.Beq.read(column, page, h.segment(p.observations(), p.Aeq.rows()));
  }
  if (!p.Bineq.empty()) load_inequalities(column, page);

  usable_ = weighted_;
  if (!std::isfinite(h.sum())) leave_out_missing();
}

void Column::load_unknown_costs(Index column, Index page) {
  problem_.lambda.read(column, page, right.head(n_));
  left.head(n_) = -right.head(n_);
  problem_.lower.read(column, page, lower.head(n_));
  problem_.upper.read(column, page, upper.head(n_));
  ++revision_;
}

void Column::load_residual_costs(Index column, Index page) {
  const Index m = problem_.observations();
  const bool exact = problem_.form == Form::kCbp;
  lower.segment(n_, m).setConstant(exact ? 0 : -kInf);
  upper.segment(n_, m).setConstant(exact ? 0 : kInf);
  weighted_ = m > 0;
  if (!exact) {
    auto above = right.segment(n_, m);
    problem_.weights.read(column, page, above);
    weighted_ = (above.array() > 0).any();
    const double q = problem_.quantile.at(column, page);
    left.segment(n_, m) = 2 * (q - 1) * above;
    above *= 2 * q;
  }
  stale_ = false;
  ++revision_;
}

// A limit of Inf is none.
void Column::load_inequalities(Index column, Index page) {
  problem_.Bineq.read(column, page, h.tail(problem_.Aineq.rows()));
  for (Index i = first_inequality(); i < rows(); ++i) {
    const double least = h[i] < kInf ? 0 : -kInf;
    if (std::exchange(lower[n_ + i], least) != least) ++revision_;
    upper[n_ + i] = kInf;
    if (least < 0) h[i] = 0;
  }
}

void Column::lift_limit(Index i) {
  h[i] = 0;
  lower[n_ + i] = -kInf;
  ++revision_;
}

void Column::leave_out_missing() {
  bool observed = false;
  bool infinite = false;
  for (Index i = 0; i < problem_.observations(); ++i) {
    if (std::isfinite(h[i])) {
      observed = observed || uses(i);
      continue;
    }
    infinite = infinite || (std::isinf(h[i]) && uses(i));
    h[i] = left[n_ + i] = right[n_ + i] = 0;
    lower[n_ + i] = -kInf;
    upper[n_ + i] = kInf;
  }
  usable_ = observed && !infinite;
  stale_ = true;
  ++revision_;
}

Column Column::without_costs() const {
  Column bare = *this;
  bare.left.setZero();
  bare.right.setZero();
  if (revision_ != 0) bare.revision_ |= kWithoutCosts;
  return bare;
}

void Column::relax(Index i) {
  lower[n_ + i] = -kInf;
  revision_ = 0;
}

Column Column::with_more_lambda(const VectorXd& more) const {
  Column dearer = *this;
  dearer.left.head(n_) -= more;
  dearer.right.head(n_) += more;
  dearer.revision_ |= kWithMoreLambda;
  return dearer;
}

void Column::confine(VectorXd& x) const {
  for (Index j = 0; j < n_; ++j) {
    x[j] = cost(j).clamp(std::isfinite(x[j]) ? x[j] : 0) + 0.0;  // never -0
  }
}

void Column::confine_dual(VectorXd& y) const {
  const Index first = first_constraint();
  y.head(first) = y.head(first)
                      .cwiseMax(left.segment(n_, first))
                      .cwiseMin(right.segment(n_, first));
  for (Index i = first; i < rows(); ++i) {
    if (!uses(i) || (i >= first_inequality() && y[i] > 0)) y[i] = 0;
  }
}

}  // namespace admm_gat
