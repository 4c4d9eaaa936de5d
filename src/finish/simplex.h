// The primal simplex method for kinked costs, on a tableau.
#pragma once

#include <random>
#include <utility>

#include "finish/breakpoints.h"
#include "finish/tableau.h"
#include "linalg/watch.h"

namespace admm_gat {

// Each pivot follows the steepest edge to its lowest point, across any number
// of kinks, as in Barrodale and Roberts' method for LAD. A nonbasic variable
// may start between breakpoints, so that the search can begin at any point.
class Simplex {
 public:
  struct Limits {
    Index pivots;
    double tolerance;  // a smaller gain is none
    double nudge;      // how far a value may be moved to break a tie
    bool rows_left_out;
  };

  Simplex(const ScaledCosts& costs, Tableau& tableau, Watch& watch)
      : costs_(costs), tableau_(tableau), watch_(watch) {}

  // Forgets the last column, so that no result depends on the one before.
  void reset();

  // Pivots until the tableau is optimal or the limit is reached, and returns
  // -1. Or returns a column whose edge falls for ever: rows left out must end
  // it.
  Index run(const Limits& limits);

  Index pivots() const { return pivots_; }
  // True if values were nudged since the last call.
  bool take_back_nudges() { return std::exchange(nudged_, false); }

 private:
  // Where a line search ends.
  struct Stop {
    Index row;    // -1: at a breakpoint of the entering variable
    double step;  // infinite: nowhere
    double rest;  // the breakpoint at which a variable comes to rest
    Piece piece;  // of the entering variable
  };

  Stop search(Index q, double sign, const Limits& limits);
  void move(Index q, double sign, const Stop& stop);
  void nudge_ties(double nudge);

  const ScaledCosts& costs_;
  Tableau& tableau_;
  Watch& watch_;
  Breakpoints breakpoints_;
  std::minstd_rand random_;  // NOLINT(cert-msc32-c,cert-msc51-cpp)
  Index pivots_ = 0;
  bool nudged_ = false;
};

}  // namespace admm_gat
