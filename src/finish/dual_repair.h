// Makes ADMM's y feasible if it can, so that it gives a lower bound.
#pragma once

#include "finish/subspace.h"
#include "interior/interior.h"

namespace admm_gat {

class DualRepair {
 public:
  DualRepair(Index unknowns, Watch& watch)
      : subspace_(watch),
        t_(unknowns),
        zeros_(VectorXd::Zero(unknowns)),
        held_(unknowns) {}

  // It projects by the `interior`, if there is one.
  void apply(const Design& design, const Column& column, Interior* interior,
             Point& point);

 private:
  Subspace subspace_;
  VectorXd t_, zeros_;
  Flags held_;
};

}  // namespace admm_gat
