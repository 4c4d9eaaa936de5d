// Takes one column from a start to a flagged answer, and writes that out.
#pragma once

#include "finish/finish.h"
#include "finish/support.h"
#include "model/settings.h"

namespace admm_gat {

// Flags 1 and -2 are given here and nowhere else, and only by the certificate.
class ColumnSolver {
 public:
  ColumnSolver(const Problem& problem, const Settings& settings,
               const Outputs& outputs, Watch& watch);

  // Turns to a column of the page that `design` belongs to.
  void load(const Design& design, Index column, Index page);
  const Column& column() const { return column_; }
  Point& point() { return point_; }

  // Sets the point from WarmStart or X0. Without either it is the cheapest x.
  enum class Origin { kNothing, kGuess, kWarmStart };
  Origin load_start();

  // Each of these works from the point. What is true has been written out.
  void finish(bool close);
  bool finish_on_support(int pursuit_rounds);
  bool certify_as_it_is();
  // Writes out the point, with flag 0 unless it happens to be certified.
  void stop_short();
  void write_no_data();

  double objective();
  double gap() const { return verdict_.gap; }
  Tally& tally() { return tally_; }

 private:
  bool attempt(const Column& column, const Care& care, bool close);
  void start_from_nothing();
  void keep_if_best();
  bool certify(bool last_resort = false);
  void round_to_single();
  void write(Flag flag);

  const Problem& problem_;
  const Settings& settings_;
  const Outputs& outputs_;
  Watch& watch_;
  const Design* design_ = nullptr;
  Index number_ = 0, page_ = 0;

  Column column_;
  Point point_, spare_;
  Verdict verdict_;
  double to_beat_ = kInf;  // an objective that an earlier attempt reached
  Index pivots_ = 0;
  bool undetermined_ = false;
  Finish finish_;
  Support support_;
  Certificate certificate_;
  Tally tally_;
};

}  // namespace admm_gat
