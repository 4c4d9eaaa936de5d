// Some columns A of the scaled G, and the factor of A' A.
#pragma once

#include "kkt/factor.h"
#include "model/design.h"

namespace admm_gat {

// If A' A less a share s of its diagonal has a Cholesky factor, then s, less
// the rounding errors, bounds its scaled eigenvalues from below (Rump). That
// holds up to a condition number of about 1e6 in double precision, and of 1e11
// in double-double.
class Gram {
 public:
  // The unknowns are in order.
  Gram(const Design& design, const Flags& rows_in_use, const Indices& unknowns,
       Arithmetic arithmetic, Watch& watch);

  // Drops columns, but none that is `needed`, until the others have a bound.
  bool drop_dependent(const Indices& needed);

  // The pivots do not see these rows, each of which may need one more column.
  Index border() const { return count(factor_->pattern().border); }

  // The unknowns that are not dropped.
  Indices kept() const;

  // Sets, for each of those, a factor on e by which the length of e bounds that
  // of the least d with A' d = e.
  void write_reach(VectorXd& reach) const;

  // Makes the factor ready for fit().
  bool prepare_fit();

  // Adds to x the least-squares fit of r by the kept columns. Both are in the
  // user's units.
  void fit(const VectorXd& r, Split x);

 private:
  bool is_above(double power);
  void drop(const Indices& places);

  const Design& design_;
  const VectorXd scale_;
  Indices rows_, unknowns_;  // those of the pattern
  std::unique_ptr<Factor> factor_;
  VectorXd w_, d_;  // d is zero for a kept column
  double least_eigenvalue_ = 0;
  VectorXd miss_, step_;
};

}  // namespace admm_gat
