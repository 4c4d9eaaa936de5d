// Exact fits on the support of a point, by least squares and without a pivot.
#pragma once

#include <utility>

#include "finish/subspace.h"
#include "model/residual.h"
#include "model/result.h"
#include "model/tolerances.h"

namespace admm_gat {

class Support {
 public:
  Support(Index rows, Index unknowns, const Promise& promise, Watch& watch);

  // For CBP. A sparse solution is a highly degenerate vertex: the simplex
  // method would spend hundreds of pivots there, only to find its y. This
  // solves for x on the support of `point`, completed by matching pursuit, and
  // moves its y to the nearest that agrees. True means only that the point is
  // now worth a certificate.
  bool finish(const Design& design, const Column& column, int pursuit_rounds,
              Point& point);

  // A vertex of a perfect fit meets a few rows exactly, and passes their
  // rounding errors on to the rest, enlarged. This spreads them evenly.
  void refit(const Design& design, const Column& column, VectorXd& x);

 private:
  bool span_support(const VectorXd& x, Index most);
  bool find_support(int pursuit_rounds, VectorXd& x);
  bool prune_support(VectorXd& x);
  bool fits(VectorXd& x, Arithmetic arithmetic = Arithmetic::kDouble);
  bool find_dual(Point& point);
  void compute_prices(const VectorXd& y);

  double noise_;  // of h, relative
  const Design* design_ = nullptr;
  const Column* column_ = nullptr;
  Subspace subspace_;
  Residual residual_;
  VectorXd work_, t_, target_;
  Flags member_;
  std::vector<std::pair<double, Index>> ranked_;
  Indices list_;
};

}  // namespace admm_gat
