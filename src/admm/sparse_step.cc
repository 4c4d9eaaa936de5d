#include "admm/sparse_step.h"

namespace admm_gat {

template <typename Real>
SparseStep<Real>::SparseStep(const Design& design,
                             const Constraint<Real>& constraint, Watch& watch)
    : layout_(constraint.layout()),
      factor_(Factor::make(design.pattern(watch), Arithmetic::kDouble, watch)) {
  const VectorXd ratio = constraint.scale().cwiseQuotient(design.exact_scale());
  long_scale_ = ratio.tail(layout_.m);
  short_scale_ = ratio.head(layout_.n).cwiseInverse();
  if (!layout_.tall) long_scale_.swap(short_scale_);
}

template <typename Real>
void SparseStep<Real>::refactor(const Vec<Real>& P) {
  VectorXd weight = P.template cast<double>();
  if (!layout_.tall) weight = weight.cwiseInverse();
  weights_ = long_scale_.cwiseAbs2().cwiseProduct(
      weight.segment(layout_.long_first(), long_scale_.size()));
  short_.setZero(short_scale_.size());
  if (layout_.has_both()) {
    short_ = weight.segment(layout_.short_first(), short_.size())
                 .cwiseQuotient(short_scale_.cwiseAbs2());
  }
  long_.resize(weights_.size());
  residual_.setZero(weights_.size());
  factor_->set_weights(weights_, short_);
  // The ridge serves a G that is rank deficient.
  factored_ = factor_->factor_with_ridge(1e-15);
}

template <typename Real>
void SparseStep<Real>::apply(View<Real> W, ConstView<Real> H, View<Real> S) {
  const Real sign = layout_.tall ? -1 : 1;
  for (Index i = 0; i < W.cols(); ++i) {
    auto long_part = W.col(i).segment(layout_.long_first(), long_.size());
    const auto short_part = [&] {
      return W.col(i).segment(layout_.short_first(), short_.size());
    };
    S.col(i).setZero();
    if (layout_.has_both()) S.col(i) = sign * short_part();
    if (!layout_.has_r) S.col(i) = H.col(i);
    short_ = S.col(i).template cast<double>().cwiseQuotient(short_scale_);
    long_ = long_part.template cast<double>().cwiseProduct(long_scale_);
    long_.array() /= weights_.array();
    if (factored_) factor_->solve(short_, long_, short_, residual_);
    long_ -= residual_;
    S.col(i) = short_.cwiseQuotient(short_scale_).template cast<Real>();
    long_part = long_.cwiseProduct(long_scale_).template cast<Real>();
    if (layout_.has_both()) short_part() = sign * S.col(i);
  }
}

template class SparseStep<float>;
template class SparseStep<double>;

}  // namespace admm_gat
