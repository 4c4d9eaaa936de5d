// A Factor by the normal equations, in double precision.
#pragma once

#include "kkt/factor.h"

namespace admm_gat {

// It is the fastest, and holds up to a condition number of M of about 1e6.
class NormalFactor final : public Factor {
 public:
  NormalFactor(std::shared_ptr<const Pattern> pattern, Watch& watch, Use use);

  bool factor(double shift) override;
  double least_eigenvalue(double shift) const override;

 private:
  void solve_in_order(Input c, Output e) override;
  double pivot(Index k) const override;
  void assemble(double shift);
  void complete_diagonal(Index k, double shift, double& entry);
  void assemble_sparse(Index first, Index width, double shift, VectorXd& sums);

  std::unique_ptr<Cholesky> cholesky_;
  MatrixXd corner_;  // of the dense columns
  VectorXd long_;
  std::vector<VectorXd> sums_;  // for each part of the assembly; kept zero
};

}  // namespace admm_gat
