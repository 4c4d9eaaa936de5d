// Makes ADMM's y feasible if it can, so that it gives a lower bound.
#pragma once

#include "finish/subspace.h"
#include "model/result.h"

namespace admm_gat {

class DualRepair {
 public:
  DualRepair(Index unknowns, Watch& watch)
      : subspace_(watch), t_(unknowns), zeros_(VectorXd::Zero(unknowns)) {}

  void apply(const Design& design, const Column& column, Point& point);

 private:
  Subspace subspace_;
  VectorXd t_, zeros_;
};

}  // namespace admm_gat
