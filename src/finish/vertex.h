// Ties the tableau to the user's own data.
#pragma once

#include "finish/tableau.h"
#include "model/residual.h"
#include "model/result.h"
#include "model/tolerances.h"

namespace admm_gat {

// A tableau drifts, and is perturbed on purpose. Here it serves only as an
// approximate inverse: x and y are refined against G and h until they are those
// of its basis to rounding error, and then the tableau is set right from them.
class Vertex {
 public:
  Vertex(const ElasticCosts& costs, Tableau& tableau, Index rows,
         Index unknowns);

  // Works on `point` from now on.
  void reset(Point& point);

  // The residual of the point's x.
  void compute_residual();
  const Residual& residual() const { return residual_; }

  // Copies x, or the set of basic variables, from the tableau to the point.
  void read_x();
  void read_basis();
  // Copies x and its residual to the rows of a new tableau, and finds their
  // pieces. Where two would do, the point's y chooses.
  void write_rows();

  // Refines x, and the tableau's values. False if it is too far off for that.
  bool solve_primal();
  // After that, makes its zeros exact, and then rounds it correctly.
  void snap_to_breakpoints();
  void round_correctly();
  // Refines y, and the tableau's prices. False likewise.
  bool solve_dual();
  // After that, a scaled price is known to this much.
  double price_tolerance() const { return price_tolerance_; }
  // Zeroes the y of an inequality where it is only rounding error.
  void clear_idle_inequalities();
  // Gives the tableau's columns the prices of y.
  void write_prices();
  // G' y, at these unknowns.
  void compute_prices(const Indices& unknowns);
  const double* prices() const { return t_.view().high; }

  // The scaled size of the terms of residual v.
  double terms(Index v) const {
    return residual_.size[v - n_] * costs_.scale(v);
  }
  // A bound on the rounding error in the value of row p.
  double noise(Index p) const;

 private:
  // Scaled, and for any variable.
  double value(Index v) const;
  DoubleDouble price(Index v) const;

  const ElasticCosts& costs_;
  Tableau& tableau_;
  const Roundoff roundoff_;
  const Products& products_;
  const Index n_;
  Point* point_ = nullptr;

  double price_tolerance_ = 0;
  Residual residual_;
  SplitVector t_, correction_;
  VectorXd error_, unused_;
  Indices list_, fitted_;
};

}  // namespace admm_gat
