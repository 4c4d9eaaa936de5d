// The finish by a tableau, in one arithmetic.
#pragma once

#include <optional>

#include "finish/finish.h"
#include "finish/support.h"
#include "proof/judge.h"

namespace admm_gat {

class TableauSolver {
 public:
  // It adds to the count of `pivots`.
  TableauSolver(Index rows, Index unknowns, const Promise& promise,
                Arithmetic arithmetic, Index& pivots, Watch& watch);

  // True if the point is the answer. Otherwise the judge has the best there is.
  bool solve(const Design& page, const Column& column, Nearness nearness,
             Point& point, Judge& judge);

 private:
  Finish::Outcome finish_precisely(const Design& page, const Column& column,
                                   Nearness nearness, Point& point);
  bool lift_far_bounds(Point& point);
  void fix_dependent_unknowns();
  void prepare_start(Point& point) const;
  Finish::Outcome finish(const Column& column, Nearness nearness, Point& point);
  void solve_for_rounded(Point& point);

  const Promise promise_;
  const bool precise_;
  Finish finish_;
  Support support_;
  Certificate certificate_;
  Judge::Instance instance_{};
  Index& pivots_;

  // Double-double has its own form of a column.
  std::optional<Design> design_;
  std::optional<Column> column_;
  std::uint64_t revision_ = 0;  // of the column that the design is made for
  Rank rank_;
};

}  // namespace admm_gat
