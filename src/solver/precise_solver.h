// The finish and the certificate in double-double, for a column on which double
// precision has proved nothing.
#pragma once

#include <optional>

#include "finish/finish.h"
#include "proof/certificate.h"

namespace admm_gat {

class PreciseSolver {
 public:
  PreciseSolver(Index rows, Index unknowns, const Promise& promise,
                Watch& watch);

  // Finish::solve, with the free unknowns that count as dependent fixed at
  // zero: to follow them would only fit the rounding errors of G.
  Finish::Outcome solve(const Design& page, const Column& column,
                        Nearness nearness, Point& point);
  bool fixed_any() const { return fixed_any_; }
  // The same, with each unknown charged for what its rounding can cost. Where
  // X cannot hold the optimum, this finds one that it can hold.
  void solve_for_rounded(Point& point);
  // Of the last of these two.
  Index pivots() const { return pivots_; }

  Certificate& certificate() { return certificate_; }
  const Design& design() const { return *design_; }
  const Column& column() const { return *column_; }

 private:
  bool lift_far_bounds(Point& point);
  void fix_dependent_unknowns();
  Finish::Outcome finish(Nearness nearness, Point& point);

  const Promise promise_;
  std::optional<Design> design_;
  std::optional<Column> column_;
  std::uint64_t revision_ = 0;  // of the column that the design is made for
  bool fixed_any_ = false;
  Index pivots_ = 0;
  Rank rank_;
  Finish finish_;
  Certificate certificate_;
};

}  // namespace admm_gat
