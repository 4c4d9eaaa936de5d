// The x step of linear_step.h, for a sparse G.
#pragma once

#include "admm/constraint.h"
#include "kkt/factor.h"

namespace admm_gat {

// ADMM's matrix is diag(long_scale) M diag(short_scale), for the Design's M.
template <typename Real>
class SparseStep {
 public:
  SparseStep(const Design& design, const Constraint<Real>& constraint,
             Watch& watch);

  void refactor(const Vec<Real>& P);
  // As LinearStep::apply.
  void apply(View<Real> W, ConstView<Real> H, View<Real> S);

 private:
  const Layout& layout_;
  std::unique_ptr<Factor> factor_;
  VectorXd long_scale_, short_scale_;
  VectorXd weights_, long_, short_, residual_;
  bool factored_ = false;
};

}  // namespace admm_gat
