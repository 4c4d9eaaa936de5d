// K = M' diag(w) M + diag(d), and its Cholesky factor.
#pragma once

#include <optional>

#include "normal/halves.h"
#include "normal/pattern.h"

namespace admm_gat {

class NormalMatrix {
 public:
  using Input = Eigen::Ref<const VectorXd>;
  using Output = Eigen::Ref<VectorXd>;

  // A d of this size, for weights near one, takes its column out.
  static constexpr double kFixed = 1e40;

  // A sparse factor is made in halves, if the pattern has a cut, unless it
  // serves a proof: that reads it whole.
  enum class Use { kSolves, kProof };

  NormalMatrix(std::shared_ptr<const Pattern> pattern, Watch& watch,
               Use use = Use::kSolves);

  const Pattern& pattern() const { return *pattern_; }
  void multiply(Input x, Output out);             // M x
  void multiply_transposed(Input v, Output out);  // M' v

  void set_weights(Input w, Input d);
  // Factors K with its diagonal times 1 + shift, and with ones for any zeros
  // there. False unless that is positive definite.
  bool factor(double shift);
  // The same with the least shift, from this one up, that rounding allows.
  bool factor_with_ridge(double least_shift);
  // x = K \ (b + M' v), and M x. The results may replace b and v.
  void solve(Input b, Input v, Output x, Output product);
  // Whether to improve each solution by conjugate gradients. That is slower,
  // and reaches directions that are too weak for the factor.
  void refine(bool refines) { refines_ = refines; }

  // These serve a proof, and are of the last factor. Without the shift:
  double diagonal(Index j) const { return diagonal_[pattern_->place[j]]; }
  // A bound on how far rounding has moved the eigenvalues of K, once that is
  // scaled to a unit diagonal.
  double rounding_error() const;

  // Some columns that seem to depend on the others. It spoils the factor.
  Indices find_dependent();

 private:
  bool is_sparse() const { return !pattern_->has_dense_factor(); }
  void assemble();
  void assemble_sparse(Index first, Index width, VectorXd& sums);
  void assemble_dense(View<double> corner);
  double& diagonal_entry(Index k);
  FactorColumn column(Index k) const;
  VectorXd pivots() const;
  void product_of_short(Output out);
  void product_of_long(Input v);
  void solve_short();
  void solve_by_gradients(Output work);

  std::shared_ptr<const Pattern> pattern_;
  Watch& watch_;
  VectorXd w_, d_;  // with the pieces and the links, in the pattern's order
  VectorXd row_weights_;
  bool refines_ = false;
  VectorXd diagonal_, short_, long_;

  MatrixXd dense_;  // the factor, or else the corner of the dense columns
  Indices all_rows_;
  VectorXd values_;  // of the triangle
  std::optional<SparseCholesky> whole_;
  std::optional<Halves> halves_;
  std::vector<VectorXd> sums_;  // for each part of the assembly; kept zero
};

}  // namespace admm_gat
