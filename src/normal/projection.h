// The weighted projection onto G x + r = h, in the variables u = [x; r]:
//
//   W u - [G I]' y = a,   [G I] u = b.
//
// It is ADMM's linear step, an interior point step, and the move to a face.
#pragma once

#include "normal/normal_matrix.h"

namespace admm_gat {

class Projection {
 public:
  using Input = NormalMatrix::Input;
  using Output = NormalMatrix::Output;

  // The pattern is that of G if it is `tall`, and otherwise that of G'.
  Projection(std::shared_ptr<const Pattern> pattern, bool tall, Watch& watch);

  void multiply(Input x, Output out);             // G x
  void multiply_transposed(Input y, Output out);  // G' y

  // A weight may be 0 or Inf. Normal equations can have only one of the two on
  // their long side, so there the other counts as `least` or as `most`. The
  // `ridge` is relative to their diagonal. False if they are not finite.
  bool factor(const VectorXd& W, double least, double most, double ridge);
  void solve(const VectorXd& a, const VectorXd& b, VectorXd& u, VectorXd& y);
  void refine(bool refines) { normal_.refine(refines); }
  // About how many solves cost as much as a factor.
  double solves_a_factor() const;

 private:
  NormalMatrix normal_;
  bool tall_;
  VectorXd w_, d_, long_, short_;
};

}  // namespace admm_gat
