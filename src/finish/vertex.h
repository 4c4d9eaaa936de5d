// Ties the tableau to the user's own data.
#pragma once

#include "finish/tableau.h"
#include "model/result.h"

namespace admm_gat {

// A tableau drifts, and is nudged on purpose. Here it serves only as an
// approximate inverse: x and y are refined against G and h until they are those
// of its basis to rounding error, and then the tableau is set right from them.
class Vertex {
 public:
  Vertex(const ScaledCosts& costs, Tableau& tableau, Index rows,
         Index unknowns);

  // Works on `point` from now on. `extended` sums in long double.
  void reset(Point& point, bool extended);

  // The residual of the point's x.
  void compute_residual();
  const Residual& residual() const { return residual_; }

  // Copies x, or the set of basic variables, from the tableau to the point.
  void read_x();
  void read_basis();
  // Copies x and its residual to the rows of a new tableau, and finds their
  // pieces. Where two would do, the point's y chooses.
  void write_rows();

  // Makes x and the values exact. False if the tableau is too far off for that.
  bool locate();
  // Moves the variables that have left their pieces. True if there were any.
  bool correct_pieces();
  // Makes y and the prices of the unknowns exact. False as above.
  bool price();
  // Gives the tableau's columns those prices.
  void write_prices();
  const VectorXd& prices() const { return t_; }  // G' y

  // Moves x within its bounds. True if it then meets the equalities to this
  // relative tolerance.
  bool is_feasible(double tolerance);
  // After that, changes h so that it meets them exactly.
  void absorb_infeasibility();
  // True if the free unknowns of the basis have nearly dependent columns.
  bool is_nearly_singular();

  // The size of the terms of a typical row, scaled.
  double magnitude() const;
  // A bound on the rounding error in the value of row p.
  double noise(Index p) const;
  // Puts unknowns that are basic, but only rounding error away from a
  // breakpoint, exactly there. The tableau is no longer optimal afterwards.
  void snap_to_breakpoints();

 private:
  void list_basis();
  void compute_prices(const Indices& unknowns);

  const ScaledCosts& costs_;
  Tableau& tableau_;
  Index n_;
  Point* point_ = nullptr;
  bool extended_ = false;

  const VectorXd* h_ = nullptr;  // the column's, or absorbed_h_
  VectorXd absorbed_h_;
  Residual residual_;
  VectorXd t_;
  Indices unknown_rows_;      // the rows of basic unknowns
  Indices residual_columns_;  // the columns of nonbasic residuals
  std::uint64_t listed_ = 0;  // the tableau's revision when they were listed
  Indices list_;
  Flags in_basis_;
  VectorXd error_, correction_, unused_;
};

}  // namespace admm_gat
