// Brings a rough x of a tall problem near to the optimum, in a few passes over
// G.
#pragma once

#include "finish/vertex.h"
#include "finish/working_rows.h"

namespace admm_gat {

// A sum of many kinks looks smooth from afar. Its curvature is estimated from
// the rows that are nearest to their kinks.
class Newton {
 public:
  Newton(const ElasticCosts& costs, Vertex& vertex, WorkingRows& rows)
      : costs_(costs), vertex_(vertex), near_(rows) {}

  // True if so few rows are undecided that the steps are worth their passes.
  static bool pays(Index m, Index n);

  // The residual of the vertex is that of the point, before and after. False if
  // the steps did not settle.
  bool approach(Point& point);

 private:
  bool measure_curvature(Point& point);
  double step(Point& point);

  const ElasticCosts& costs_;
  Vertex& vertex_;
  WorkingRows& near_;
  Indices moving_;
  double reach_ = 0;   // the largest scaled residual of a near row
  double weight_ = 0;  // of all near rows
  VectorXd root_, prices_, before_;
  MatrixXd rows_, factor_, step_;
};

}  // namespace admm_gat
