// One column of a Problem, in double precision.
#pragma once

#include <cstdint>

#include "model/cost.h"
#include "model/problem.h"

namespace admm_gat {

// Minimize the sum of the costs of u = [x; r] subject to [G I] u = h.
//
// Variable v is unknown v if v < n, and otherwise the residual of row v - n. An
// equality is a residual fixed at zero, and an inequality one that is at least
// zero. A missing observation is a free residual, with h = 0.
class Column {
 public:
  explicit Column(const Problem& problem);

  void load(Index column, Index page);

  Index unknowns() const { return n_; }
  Index rows() const { return h.size(); }
  Cost cost(Index v) const { return {left[v], right[v], lower[v], upper[v]}; }
  Cost row_cost(Index i) const { return cost(n_ + i); }
  bool uses(Index i) const { return !row_cost(i).free(); }

  // False if nothing is observed, or an observation in use is infinite.
  bool usable() const { return usable_; }
  Index first_constraint() const { return problem_.first_constraint(); }
  Index first_inequality() const { return problem_.first_inequality(); }
  bool has_constraints() const { return first_constraint() < rows(); }
  // Changes with the costs or the page, so what is made of them can be kept.
  // Zero equals no other, not even itself.
  std::uint64_t revision() const { return revision_; }

  // Takes the limit of inequality i for Inf, until the next load.
  void lift_limit(Index i);

  // The same constraints, with an objective of zero.
  Column without_costs() const;
  // Leaves row i out. What was made of the costs can then no longer be kept.
  void relax(Index i);
  Column with_more_lambda(const VectorXd& more) const;

  // Moves x within its bounds. An entry that is not finite goes to its kink.
  void confine(VectorXd& x) const;
  // Moves y within the slopes of the residuals, and an inequality's below zero.
  void confine_dual(VectorXd& y) const;

  VectorXd h;
  VectorXd left, right, lower, upper;

 private:
  void load_unknown_costs(Index column, Index page);
  void load_residual_costs(Index column, Index page);
  void load_inequalities(Index column, Index page);
  void leave_out_missing();

  const Problem& problem_;
  Index n_;
  Index page_ = -1;
  bool usable_ = false;
  bool weighted_ = false;  // some row has a positive weight
  bool stale_ = true;      // the residual costs are not those of the problem
  std::uint64_t revision_ = 0;
};

}  // namespace admm_gat
