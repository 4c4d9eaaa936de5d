// Least squares with weights: the one interface to the factorisations.
#pragma once

#include <memory>

#include "kkt/pattern.h"

namespace admm_gat {

// With K = M' diag(w) M + diag(d), it solves
//
//   K x = b + M' diag(w) c,   e = c - M x.
class Factor {
 public:
  using Input = Eigen::Ref<const VectorXd>;
  using Output = Eigen::Ref<VectorXd>;

  // A d of this size, for weights near one, takes its column out.
  static constexpr double kFixed = 1e40;

  // A proof reads the factor, which then cannot be made in halves.
  enum class Use { kSolves, kProof };

  static std::unique_ptr<Factor> make(std::shared_ptr<const Pattern> pattern,
                                      Arithmetic arithmetic, Watch& watch,
                                      Use use = Use::kSolves);
  virtual ~Factor() = default;

  const Pattern& pattern() const { return *pattern_; }
  Arithmetic arithmetic() const { return arithmetic_; }

  // Take M x or M' v from `out`, in that arithmetic. `size` receives the
  // magnitudes of the terms, of which those of the dense columns count as one.
  void subtract(Input x, Output out, Output size);
  void subtract_transposed(Input v, Output out, Output size);

  void set_weights(Input w, Input d);

  // Factors K with its diagonal times 1 + shift, and with ones for any zeros
  // there. False unless that is positive definite.
  virtual bool factor(double shift) = 0;

  // The same with the least shift, from this one up, that rounding allows.
  bool factor_with_ridge(double least_shift);

  // The results may replace b and c. Where w is zero, e means nothing.
  void solve(Input b, Input c, Output x, Output e);

  // These serve a proof, and are of the last factor. That of a border is left
  // out of the diagonal, unless there is no other.
  double diagonal(Index j) const { return diagonal_[pattern_->place[j]]; }

  // A bound from below on the eigenvalues of K, once that is divided by its
  // diagonal. It needs weights of 0 or 1, and a factor with minus this shift.
  virtual double least_eigenvalue(double shift) const = 0;

  // The columns that seem to depend on those before them, as seen with this
  // shift. They may still be told apart by the border.
  Indices find_dependent(double shift);

 protected:
  Factor(std::shared_ptr<const Pattern> pattern, Arithmetic arithmetic,
         Watch& watch);

  // Replaces short_, which holds b, by x.
  virtual void solve_in_order(Input c, Output e) = 0;

  virtual double pivot(Index k) const = 0;

  // NOLINTBEGIN(readability-identifier-naming)
  Watch& watch_;
  VectorXd w_;
  VectorXd d_, diagonal_, short_;  // in the pattern's order
                                   // NOLINTEND(readability-identifier-naming)

 private:
  std::shared_ptr<const Pattern> pattern_;
  Arithmetic arithmetic_;
  VectorXd short_size_;
};

// The columns of A that are worth a part, beside so many dense entries each.
Index grain_of(const Sparse& A, Index dense);

}  // namespace admm_gat
