// The weighted projection onto G x + r = h, in the variables u = [x; r]:
//
//   W u - [G I]' y = a,   [G I] u = b.
//
// It is an interior point step, and the move to a face.
#pragma once

#include <array>

#include "kkt/factor.h"

namespace admm_gat {

class Projection {
 public:
  using Input = Factor::Input;
  using Output = Factor::Output;

  // The pattern is that of G if it is `tall`, and otherwise that of G'.
  Projection(std::shared_ptr<const Pattern> pattern, bool tall, Watch& watch);

  // Of all that follows. It is double precision at first.
  void work_in(Arithmetic arithmetic);

  Arithmetic arithmetic() const { return factor_->arithmetic(); }
  bool is_precise() const { return arithmetic() == Arithmetic::kDoubleDouble; }
  const Pattern& pattern() const { return *pattern_; }

  // Take G x or G' y from `out`, and give the sizes of the terms.
  void subtract(Input x, Output out, Output size);
  void subtract_transposed(Input y, Output out, Output size);

  // A weight may be 0 or Inf. But that of a row must be finite if G is tall,
  // and that of an unknown above zero if it is not. So many roundoffs of their
  // diagonal are a `ridge` on the normal equations. False if they are not
  // finite.
  bool factor(const VectorXd& W, double ridge);

  // A variable of weight 0 may have no force if it is a residual.
  void solve(const VectorXd& a, const VectorXd& b, VectorXd& u, VectorXd& y);

  // About how many solves cost as much as a factor.
  double solves_a_factor() const;

 private:
  std::shared_ptr<const Pattern> pattern_;
  Watch& watch_;
  std::array<std::unique_ptr<Factor>, 2> factors_;  // by Arithmetic
  Factor* factor_ = nullptr;
  bool tall_;
  VectorXd w_, d_;
  VectorXd give_;  // 1 / W of each residual, or 0 if that is free
};

}  // namespace admm_gat
