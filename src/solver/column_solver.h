// Takes one column from a start to a flagged answer, and writes that out.
#pragma once

#include <array>

#include "finish/dual_repair.h"
#include "model/settings.h"
#include "small/small_solver.h"
#include "solver/far_limits.h"
#include "solver/route.h"
#include "solver/tableau_solver.h"
#include "solver/writer.h"

namespace admm_gat {

// Flags 1 and -2 are given here and nowhere else, and only by the certificate.
class ColumnSolver {
 public:
  ColumnSolver(const Problem& problem, const Settings& settings,
               const Route& route, const Outputs& outputs, Watch& watch);

  // Turns to a column of the page that `design` belongs to.
  void load(const Design& design, Index column, Index page);
  // Lets go of all that was made for the last Design.
  void forget_page() { interior_.reset(); }
  const Column& column() const { return column_; }
  Point& point() { return point_; }

  // Sets the point from WarmStart or X0. Without either it is the cheapest x.
  enum class Origin { kNothing, kGuess, kWarmStart };
  Origin load_start();
  // True if the point is still the optimum of the last column written. It can
  // then be kept as the start of the next.
  bool holds_optimum() const { return last_flag_ == Flag::kOptimal; }
  void keep_start();

  // Each of these works from the point. What is true has been written out.
  void finish(Nearness nearness);
  bool finish_small(const SmallDesign& small);  // It makes its own start.
  bool finish_on_support(int pursuit_rounds);
  bool certify_as_it_is();
  // Writes out the point, with flag 0 unless it happens to be certified.
  void stop_short();
  void write_no_data();

  double objective();
  double gap() const { return judge_.finding().verdict.gap; }
  const Tally& tally() const { return writer_.tally(); }

 private:
  void start_from_nothing();
  bool search(Nearness nearness);
  bool needs_interior() const;
  bool by_interior(Nearness nearness);
  bool by_tableau(Nearness nearness);
  Interior& interior();
  void write_best(Flag otherwise);
  void write(Flag flag, const Finding& finding);
  void write_as(Flag flag, const Finding& finding);

  const Problem& problem_;
  const Settings& settings_;
  const Route& route_;
  Watch& watch_;
  const Promise promise_;
  const Design* design_ = nullptr;
  Index number_ = 0, page_ = 0;

  Column column_;
  FarLimits far_limits_;
  Point point_, spare_;
  // That of the interior point method, which may end worse.
  std::optional<Point> start_;
  Index pivots_ = 0;
  Flag last_flag_ = Flag::kNoData;

  SmallSolver small_;
  Support support_;
  DualRepair repair_;
  Certificate certificate_;
  Judge judge_;
  // Each is made when it is first needed.
  std::optional<Interior> interior_;
  std::array<std::optional<TableauSolver>, 2> tableau_;  // by Arithmetic
  Writer writer_;
};

}  // namespace admm_gat
