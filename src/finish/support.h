// Answers built on ADMM's support by least squares, without a pivot.
#pragma once

#include <utility>

#include "finish/subspace.h"
#include "model/certificate.h"
#include "model/result.h"

namespace admm_gat {

class Support {
 public:
  Support(Index rows, Index unknowns, Precision precision, Watch& watch);

  // For CBP. A sparse solution is a highly degenerate vertex: the simplex
  // method would spend hundreds of pivots there, only to find its y. This
  // solves for x on the support of `point`, completed by matching pursuit, and
  // moves its y to the nearest that agrees. True means only that the point is
  // now worth a certificate.
  bool finish(const Design& design, const Column& column, int pursuit_rounds,
              Point& point);

  // Makes ADMM's y feasible if it can, so that it gives a lower bound.
  void repair_dual(const Design& design, const Column& column, Point& point);

 private:
  bool find_support(int pursuit_rounds, VectorXd& x);
  bool prune_support(VectorXd& x);
  bool fits(VectorXd& x);
  bool find_dual(Point& point);
  void compute_prices(const VectorXd& y);
  void fit_prices(VectorXd& y);

  double noise_;  // of h, relative
  const Design* design_ = nullptr;
  const Column* column_ = nullptr;
  Subspace subspace_;
  Residual residual_;
  VectorXd weight_, work_;
  VectorXd t_, target_, rise_;
  Flags member_;
  std::vector<std::pair<double, Index>> ranked_;
  Indices list_;
};

}  // namespace admm_gat
