// The exact finish for a column that is too large for a tableau.
#pragma once

#include "interior/barrier.h"
#include "interior/face.h"

namespace admm_gat {

// An interior point method goes on until it has shown the optimal face, and the
// point is then moved onto that. It is a vertex where the optimum is unique.
class Interior {
 public:
  Interior(const Design& design, Watch& watch);

  // True if the point is then optimal to rounding. Otherwise it is the last
  // iterate, which it also is if time runs out.
  bool solve(const Column& column, Nearness nearness, Point& point);
  // The same for the least miss of the constraints. If that is not zero, y is a
  // ray.
  bool find_ray(const Column& column, Point& point);
  // Moves y as little as it takes to give the unknowns `held` a price of zero.
  void zero_prices(const Column& column, const Flags& held, Point& point);

  // Since this was last asked.
  Index take_steps() { return std::exchange(steps_, 0); }

 private:
  bool iterate(const Column& column, Point& point);
  bool try_face_of(const Column& column, Point& point);
  bool settle(const Column& column, Point& point);

  const Design& design_;
  Watch& watch_;
  Projection projection_;
  Barrier barrier_;
  Face face_;
  Point trial_;
  VectorXd slope_;
  Index steps_ = 0;
};

}  // namespace admm_gat
