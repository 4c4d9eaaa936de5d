// Moves a point exactly onto a face: its nonbasic variables rest at their
// breakpoints, and its basic ones have the prices of their slopes.
#pragma once

#include "interior/units.h"
#include "kkt/projection.h"
#include "model/residual.h"
#include "model/tolerances.h"

namespace admm_gat {

// Each move is the least that will do, and x and y are refined in
// double-double. point.basic tells the face.
class Face {
 public:
  // The units are those of the column in hand.
  Face(const Design& design, const Units& units, Projection& projection);

  // The column must outlive the calls that follow.
  void open(const Column& column) { column_ = &column; }

  // True if the face is optimal: x meets the nonbasic rows and leaves each
  // basic variable on the piece that has its `slope`, and y leaves the others
  // nothing to gain.
  bool fit(const VectorXd& slope, Point& point);

  // After fit(): lets more of y take up what its prices still miss. False if
  // that is nothing.
  bool spread_price_miss(const VectorXd& slope, Point& point);

  // Moves y alone.
  void fit_prices(const VectorXd& slope, Point& point);

 private:
  bool can_meet_constraints(const Point& point) const;
  void weigh_evenly(const Point& point);
  void weigh_by_size(const Point& point);
  bool factor();
  void refine_x(Point& point);
  void snap_to_breakpoints(Point& point) const;
  bool holds_x(const VectorXd& slope, const Point& point) const;
  double refine_y(const VectorXd& slope, Point& point);
  bool holds_y(double miss, const Point& point);
  void measure_residual(const Point& point);
  double measure_prices(const VectorXd& slope, const Point& point);
  double price_noise(const Point& point) const;

  const Design& design_;
  const Units& units_;
  Projection& projection_;
  const Column* column_ = nullptr;
  const Index n_, m_;
  Indices basic_;  // unknowns
  Residual residual_;
  VectorXd t_, t_low_, size_;
  VectorXd weight_, force_, miss_, du_, dy_;
};

}  // namespace admm_gat
