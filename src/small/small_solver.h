// Guesses the optimal basis of a column with few unknowns, in floats, and gives
// its vertex. That is only a guess until the certificate has proved it.
#pragma once

#include "small/small_design.h"
#include "small/small_vertex.h"

namespace admm_gat {

class SmallSolver {
 public:
  // Sets the x of the point to the least-squares fit of the rows in use.
  void start(const Design& design, const SmallDesign& small,
             const Column& column, Point& point);

  // Goes from that x to a vertex, and adds its pivots. False if it found none
  // that the finish could not improve on.
  bool solve(Point& point, Index& pivots);

 private:
  void load_costs();
  void load_residuals(const VectorXd& x);
  bool read_basis(Point& point);
  bool may_be_wrong(const Point& point) const;

  const Design* design_ = nullptr;
  const SmallDesign* small_ = nullptr;
  const Column* column_ = nullptr;
  std::uint64_t revision_ = 0;  // of the costs

  double unit_ = 1;  // It brings the mean slope of the observations to one.
  Index rows_ = 0;   // Rows beyond these have no cost.
  Indices gaps_;
  Vec<float> left_, right_, jump_, work_;
  VectorXd b_, size_;
  VectorXd breakpoint_;  // of each row of an unknown
  std::array<int, kMostSmallUnknowns> tight_{};

  Indices tight_rows_, basic_unknowns_;
  std::array<double, kMostSmallUnknowns> slopes_{};
  SmallVertex vertex_;
};

}  // namespace admm_gat
