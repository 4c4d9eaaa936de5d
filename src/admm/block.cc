// The iteration. block_units.cc takes columns in and out.
#include "admm/block.h"

#include "linalg/crew.h"

namespace admm_gat {
namespace {

// With a larger share of the unknowns left, a new factor would not pay.
constexpr double kLeftByShrinking = 0.9;

}  // namespace

template <typename Real>
Block<Real>::Block(const Design& design, const Constraint<Real>& constraint,
                   const LinearStep<Real>* first_step, const BalanceRule& rule,
                   double relaxation, Index capacity, Watch& watch)
    : design_(design),
      constraint_(constraint),
      layout_(constraint.layout()),
      first_step_(first_step),
      watch_(watch),
      relaxation_(static_cast<Real>(relaxation)),
      penalties_(rule, constraint.row_norms(), capacity),
      slots_(capacity),
      memory_((layout_.size() + kAdmmPadding - 1) / kAdmmPadding * kAdmmPadding,
              8 * capacity),
      Z_(array(0)),
      D_(array(1)),
      W_(array(2)),
      C_(array(3)),
      centre_(layout_.has_x ? 0 : layout_.n, capacity),
      r_(memory_.rows()),
      dz_(memory_.rows()),
      left_(array(4)),
      right_(array(5)),
      lower_(array(6)),
      upper_(array(7)),
      residual_(layout_.m),
      data_(layout_.m),
      work_(layout_.n + layout_.m) {
  memory_.bottomRows(memory_.rows() - layout_.size()).setZero();
  for (Mat<Real>* A : {&H_, &S_, &scratch_}) {
    A->setZero(constraint.rank(), capacity);
  }
  if (design.is_sparse()) sparse_step_.emplace(design, constraint, watch);
}

template <typename Real>
AdmmColumn<Real> Block<Real>::column_view(Index i, Index first) {
  const Index costs = slots_[i].costs;
  return {layout_.size() - first,
          layout_.tall,
          1 / penalties_.rho(i),
          relaxation_,
          &C_(first, i),
          penalties_.P().data() + first,
          penalties_.inverse_P().data() + first,
          &left_(first, costs),
          &right_(first, costs),
          &lower_(first, costs),
          &upper_(first, costs),
          &W_(first, i),
          &Z_(first, i),
          &D_(first, i),
          &r_[first],
          &dz_[first]};
}

template <typename Real>
void Block<Real>::update_x() {
  if (sparse_step_) {
    if (std::exchange(refactor_due_, false)) {
      sparse_step_->refactor(penalties_.P());
    }
    return sparse_step_->apply(W_.leftCols(active_), H_.leftCols(active_),
                               S_.leftCols(active_));
  }
  if (refactor_due_) {
    if (!own_step_) own_step_.emplace(*first_step_);
    own_step_->restrict_to(support_);
    own_step_->refactor(penalties_.P(), watch_);
    refactor_due_ = uses_first_step_ = false;
  }
  const LinearStep<Real>& step = uses_first_step_ ? *first_step_ : *own_step_;
  step.apply(W_.leftCols(active_), H_.leftCols(active_), S_.leftCols(active_),
             scratch_.leftCols(active_));
}

template <typename Real>
Residuals<Real> Block<Real>::update_z_and_d(Index i) {
  const bool fresh = std::exchange(slots_[i].fresh, false);
  if (fresh && slots_[i].provisional) settle_unit(i);
  in_parts(layout_.size(), kSegment, [&](Index first, Index size) {
    AdmmColumn<Real> part = column_view(i, first);
    part.size = size;
    if (fresh) part.relaxation = 1;  // there is no earlier z to move away from
    admm_kernels<Real>().step(part);
  });
  return {r_.data(), dz_.data()};
}

template <typename Real>
void Block<Real>::follow_penalties(bool P_changed) {
  refactor_due_ = refactor_due_ || P_changed;
  for (Index i = 0; i < active_; ++i) {
    const Real factor = penalties_.rho_before_over_rho(i);
    if (factor == 1 && !P_changed) continue;
    D_.col(i).array() *= factor * penalties_.P_before_over_P().array();
    admm_kernels<Real>().prepare(column_view(i));
    if (!layout_.tall) S_.col(i) *= factor;  // it is the multiplier over rho
  }
}

// With z and d at zero, an unknown stays there unless the x step moves it.
template <typename Real>
void Block<Real>::shrink() {
  const Index n = layout_.n;
  const Flags used =
      (Z_.topLeftCorner(n, active_).array() != 0).rowwise().any();
  const Index before = support_.empty() ? n : count(support_);
  if (!used.any() || used.count() > kLeftByShrinking * before) return;
  support_.clear();
  for (Index j = 0; j < n; ++j) {
    if (used[j]) support_.push_back(j);
  }
  for (Index i = 0; i < active_; ++i) {
    D_.col(i).head(n) = used.select(D_.col(i).head(n), 0);
    admm_kernels<Real>().prepare(column_view(i));
  }
  refactor_due_ = true;
}

template <typename Real>
void Block<Real>::remove(Index i) {
  const Index last = --active_;
  if (i == last) return;
  for (View<Real>* A : {&Z_, &D_, &W_, &C_}) A->col(i) = A->col(last);
  for (Mat<Real>* A : {&H_, &S_}) A->col(i) = A->col(last);
  centre_.col(i) = centre_.col(last);
  slots_[i] = slots_[last];
  penalties_.move(last, i);
}

template <typename Real>
double Block<Real>::relative_residual(Index i) const {
  const double multiplier =
      penalties_.rho(i) * penalties_.P().cwiseProduct(D_.col(i)).norm();
  return std::max(penalties_.primal_residual(i) / Z_.col(i).norm(),
                  penalties_.dual_residual(i) / multiplier);
}

template class Block<float>;
template class Block<double>;

}  // namespace admm_gat
