// Moves a point exactly onto a face: its nonbasic variables rest at their
// breakpoints, and its basic ones have the prices of their slopes.
#pragma once

#include "model/residual.h"
#include "model/result.h"
#include "model/tolerances.h"
#include "normal/projection.h"

namespace admm_gat {

// Each move is the least that will do, refined in double-double.
class Face {
 public:
  Face(const Design& design, Projection& projection);

  // Takes the face from point.basic. False if it cannot be factored.
  bool choose(const Column& column, const Point& point);
  // True if x then meets the nonbasic rows, and leaves each basic variable on
  // the piece that has its `slope`.
  bool fit_primal(const VectorXd& slope, Point& point);
  // True if y then gives the basic variables those slopes, and leaves the
  // others nothing to gain.
  bool fit_dual(const VectorXd& slope, Point& point);

 private:
  double measure_residual(const Point& point);
  double measure_prices(const VectorXd& slope, const Point& point);
  void snap_to_breakpoints(Point& point, double noise) const;

  const Design& design_;
  Projection& projection_;
  const Column* column_ = nullptr;
  const Index n_, m_;
  const VectorXd scale_;
  Indices basic_;  // unknowns
  Residual residual_;
  VectorXd t_, t_low_, size_;
  VectorXd force_, miss_, du_, dy_;
};

}  // namespace admm_gat
