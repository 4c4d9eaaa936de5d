// The exact finish: from any point to an optimal vertex of one column.
#pragma once

#include <optional>

#include "finish/simplex.h"
#include "finish/vertex.h"
#include "finish/working_columns.h"
#include "finish/working_rows.h"
#include "model/certificate.h"

namespace admm_gat {

// How one attempt trades speed for safety.
struct Care {
  double tolerance;  // of a price, relative to the length of y
  bool extended;     // refine in long double
};

// It works in rounds. Each prices all of G exactly, brings the most promising
// columns into the tableau, and pivots there.
class Finish {
 public:
  enum class Outcome { kOptimal, kInfeasible, kGaveUp };

  Finish(Index rows, Index unknowns, Precision precision, Watch& watch);

  // Starts from the basis of `point` if it has one, and otherwise from its x,
  // which is either `close` to the optimum or may be anywhere. An infeasible
  // column leaves a ray in y. The work is bounded, whatever the input.
  Outcome solve(const Design& design, const Column& column, const Care& care,
                bool close, Point& point);

  Index pivots() const { return simplex_.pivots(); }
  // After kOptimal: a free unknown can move without changing any residual.
  bool undetermined() const { return undetermined_; }

 private:
  enum class Contact { kNone, kLeaning, kClimbed };

  void build_tableau();
  void install_basis();
  void rebuild_tableau();
  void pivot(double tolerance);
  bool settle();
  void retreat();
  Contact find_contact();
  bool is_all_but_feasible();
  std::optional<Outcome> review_walls();
  void follow_costs();
  void conclude();
  void read_edge(Index q, double sign);
  bool has_null_direction();

  Precision precision_;
  Watch& watch_;
  ScaledCosts costs_;
  Tableau tableau_;
  Simplex simplex_;
  Vertex vertex_;
  WorkingRows rows_;
  WorkingColumns columns_;

  Point* point_ = nullptr;
  double nudge_ = 0;      // relative to the size of a row's terms
  bool located_ = false;  // no pivot since the vertex was last located
  bool proved_feasible_ = false;
  bool leaned_ = false;  // at an optimum with these walls
  bool undetermined_ = false;
  VectorXd anchor_;  // the last x at which the frozen rows were nearly right
  VectorXd direction_, weight_;
  Residual change_;  // of the residuals along direction_
  Indices list_;
};

}  // namespace admm_gat
