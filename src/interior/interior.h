// The exact finish for a column that is too large for a tableau.
#pragma once

#include "interior/barrier.h"
#include "interior/face.h"
#include "proof/judge.h"

namespace admm_gat {

// An interior point method goes on until it has shown the optimal face, and the
// point is then moved onto that. It is a vertex where the optimum is unique.
class Interior {
 public:
  // It adds to the count of `steps`.
  Interior(const Design& design, Index& steps, Watch& watch);

  // That of the factors, from now on.
  void work_in(Arithmetic arithmetic) { projection_.work_in(arithmetic); }

  // Of one factor.
  bool is_quick_in_double_double() const;

  // True once the judge has accepted the point, on its face. Otherwise that is
  // the best iterate, which it also is if time runs out.
  bool solve(const Column& column, Nearness nearness, Point& point,
             Judge& judge);

  // The same for the least miss of the constraints, whose y is a ray. True if
  // the judge finds that it refutes them.
  bool find_ray(const Column& column, Point& point, Judge& judge);

  // Moves y as little as it takes to give the unknowns `held` a price of zero.
  void zero_prices(const Column& column, const Flags& held, Point& point);

 private:
  // True if the optimal face in trial_ ends the search.
  using Review = std::function<bool()>;

  void open(const Column& column);
  bool search(const Column& column, bool near, Point& point,
              const Review& review);
  bool iterate(const Review& review);
  bool read_face(const Column& column, const Point& point);

  const Design& design_;
  Watch& watch_;
  Units units_;
  Projection projection_;
  Barrier barrier_;
  Face face_;
  Point trial_;
  bool has_face_ = false;  // of the last solve, in trial_ and slope_
  VectorXd slope_;
  Index& steps_;
};

}  // namespace admm_gat
