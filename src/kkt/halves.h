// A sparse Cholesky factor in two halves, which threads can share.
#pragma once

#include <array>

#include "kkt/cholesky.h"

namespace admm_gat {

// The columns of K are a first half, a second half, and a seam. No entry joins
// the halves. Each is factored together with the seam,
//
//   [K_ii  K_is]   [P  0] [P  0]'
//   [K_si  C   ] = [Q  T] [Q  T] ,
//
// so that to eliminate it takes Q Q' = C - T T' from K_ss. What both leave of
// K_ss is dense, and is factored last.
class Halves final : public OnTriangle {
 public:
  Halves(const Triangle& K, Cut cut);

  bool factor(Watch& watch) override;
  void solve(VectorXd& right_side) override;
  LowerColumn<const double> of_factor(Index /*j*/) const override { return {}; }

 private:
  struct Half {
    Index first = 0, size = 0;
    Triangle K;
    std::unique_ptr<SparseCholesky> L;
    VectorXd x;
    MatrixXd T, square;  // T T', in the lower triangle
    bool factored = false;
  };

  void analyse(Half& half) const;
  void factor(Half& half) const;

  Index width_;  // of the seam
  std::array<Half, 2> halves_;
  MatrixXd seam_;  // C, and then the factor of what is left of K_ss
};

}  // namespace admm_gat
