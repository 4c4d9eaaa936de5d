// The exact finish: from any point to an optimal vertex of one column.
#pragma once

#include "finish/misses.h"
#include "finish/newton.h"
#include "finish/simplex.h"
#include "finish/tableau_builder.h"

namespace admm_gat {

// It works in rounds. Each prices all of G, brings the most promising columns
// into the tableau, and pivots there.
class Finish {
 public:
  enum class Outcome { kOptimal, kInfeasible, kStalled };

  // Double-double needs a Design whose scaling is exact.
  Finish(Index rows, Index unknowns, const Promise& promise,
         Arithmetic arithmetic, Watch& watch);

  // Starts from the basis of `point` if it has one, and otherwise from its x.
  // An infeasible column leaves a ray in y. The work is bounded, whatever the
  // input.
  Outcome solve(const Design& design, const Column& column, Nearness nearness,
                Point& point);

  Index pivots() const { return simplex_.pivots(); }

 private:
  // What is known of the tableau's values.
  enum class Values {
    kPerturbed,  // pivots have moved them
    kExact,      // they are those of the basis, with every row on its side
  };
  void start(const Design& design, const Column& column, Nearness nearness);
  void fit_sample();
  bool minimize();
  bool pivot(double tolerance);
  bool restore_values();
  void backtrack();
  void build_tableau();
  void rebuild_tableau();
  void follow_costs();
  double typical_terms();

  const Roundoff roundoff_;
  Watch& watch_;
  ElasticCosts costs_;
  Tableau tableau_;
  Simplex simplex_;
  Vertex vertex_;
  WorkingRows rows_;
  WorkingColumns columns_;
  Newton newton_;
  TableauBuilder builder_;
  Misses misses_;

  Point* point_ = nullptr;
  Index setbacks_ = 0;  // times that the tableau turned out to be wrong
  VectorXd anchor_;     // the last x at which the frozen rows were nearly right
  VectorXd direction_;
  Residual change_;  // of the residuals along direction_
};

}  // namespace admm_gat
