// A step towards the optimum of a tall problem, as if its objective were
// smooth.
#pragma once

#include "model/design.h"
#include "model/result.h"

namespace admm_gat {

// Many kinks close together act as a curvature, which the rows nearest to their
// kinks measure. For quantile regression this is Bahadur's representation.
class Newton {
 public:
  // Moves the unknowns that are at no breakpoint. The y of the point must have
  // the slopes of the residuals r. False if the `near` rows fix no step.
  bool step(const Design& design, const Column& column, const Indices& near,
            const VectorXd& r, Point& point);

 private:
  Indices moving_;
  VectorXd root_, prices_;
  MatrixXd rows_, curvature_, step_;
};

}  // namespace admm_gat
