#include "admm/linear_step.h"

#include "linalg/blas.h"
#include "linalg/factor.h"

namespace admm_gat {

using blas::Op;

template <typename Real>
LinearStep<Real>::LinearStep(const Constraint<Real>& constraint, Watch& watch)
    : constraint_(&constraint),
      long_first_(constraint.layout().long_first()),
      short_first_(constraint.layout().short_first()),
      identity_(constraint.orthonormal()) {
  if (!identity_) refactor(Vec<Real>::Ones(constraint.layout().size()), watch);
}

template <typename Real>
void LinearStep<Real>::restrict_to(const Indices& unknowns) {
  active_ = unknowns;
  const Mat<Real>& all = constraint_->M();
  active_rows_.resize(count(active_), all.cols());
  for (Index k = 0; k < all.cols(); ++k) {
    for (Index p = 0; p < count(active_); ++p) {
      active_rows_(p, k) = all(active_[p], k);
    }
  }
}

template <typename Real>
void LinearStep<Real>::form_K(const Vec<Real>& P, Watch& watch) {
  const Mat<Real>& M = this->M();
  const bool tall = constraint_->layout().tall;
  const auto weight = [tall](double penalty) {
    return tall ? penalty : 1 / penalty;
  };
  K_.setZero(M.cols(), M.cols());
  for (Index k = 0; k < M.cols() && !constraint_->orthonormal(); ++k) {
    K_(k, k) = weight(P[short_first_ + k]);
  }
  panel_.resize(std::min(kPanel, M.rows()), M.cols());
  Eigen::Matrix<double, kPanel, 1> root;
  for (Index first = 0; first < M.rows(); first += kPanel) {
    watch.check();
    const Index size = std::min(kPanel, M.rows() - first);
    for (Index k = 0; k < size; ++k) {
      const Index l = is_restricted() ? active_[first + k] : first + k;
      root[k] = std::sqrt(weight(P[long_first_ + l]));
    }
    panel_.topRows(size) = root.head(size).asDiagonal() *
                           M.middleRows(first, size).template cast<double>();
    add_square_in_strips(1, Op::kTransposed, panel_.topRows(size), K_);
  }
}

// K is inverted, in double precision, since one gemm is faster than two trsm.
template <typename Real>
void LinearStep<Real>::refactor(const Vec<Real>& P, Watch& watch) {
  form_K(P, watch);
  // Only rounding can make K indefinite, and a small ridge then mends it. If K
  // is not even finite, the iterates will not be, and nothing gets certified.
  for (const double ridge : {0.0, 1e-13, 1e-9, 1e-3}) {
    factor_ = K_;
    factor_.diagonal() *= 1 + ridge;
    if (factor_cholesky(factor_, watch)) break;
  }
  invert_transpose(factor_, root_, watch);
  K_.setZero();
  for (Index first = 0; first < K_.rows(); first += kStrip) {
    watch.check();
    const Index last = std::min(first + kStrip, K_.rows());
    blas::add_square(1, Op::kPlain, root_.block(0, first, last, last - first),
                     K_.topLeftCorner(last, last));
  }
  K_.triangularView<Eigen::StrictlyUpper>() = K_.transpose();
  inverse_ = K_.cast<Real>();
  identity_ = false;
}

template <typename Real>
void LinearStep<Real>::apply(View<Real> W, ConstView<Real> H, View<Real> S,
                             View<Real> scratch) const {
  const Mat<Real>& M = this->M();
  const Layout& layout = constraint_->layout();
  const Real sign = layout.tall ? -1 : 1;
  const bool has_short = !constraint_->orthonormal();
  const auto for_each_active = [&](auto copy) {
    for (Index i = 0; i < W.cols(); ++i) {
      for (Index p = 0; p < count(active_); ++p) {
        copy(W(active_[p], i), gathered_(p, i));
      }
    }
  };
  if (is_restricted()) gathered_.resize(M.rows(), W.cols());
  for_each_active([](Real& own, Real& gathered) { gathered = own; });
  const View<Real> long_part =
      is_restricted() ? View<Real>(gathered_)
                      : View<Real>(W.middleRows(long_first_, M.rows()));

  View<Real>& right_side = identity_ ? S : scratch;
  if (has_short) right_side = sign * W.middleRows(short_first_, M.cols());
  if (!layout.has_r) right_side = H;
  multiply_in_parts<Real>(Op::kTransposed, M, long_part, layout.has_x,
                          right_side);
  if (!identity_) {
    multiply_in_parts<Real>(Op::kPlain, inverse_, scratch, false, S);
  }
  multiply_in_parts<Real>(Op::kPlain, M, S, false, long_part);
  for_each_active([](Real& own, Real& gathered) { own = gathered; });
  if (has_short) W.middleRows(short_first_, M.cols()) = sign * S;
}

template class LinearStep<float>;
template class LinearStep<double>;

}  // namespace admm_gat
