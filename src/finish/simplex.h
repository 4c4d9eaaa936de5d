// The primal simplex method for kinked costs, on a tableau.
#pragma once

#include <random>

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
    double tolerance;     // a smaller gain is none
    double perturbation;  // how far a value may be moved to break a tie
    bool rows_left_out;
    double reach;  // without them, a longer step to a bound is unbounded
  };
  struct Result {
    bool moved = false;
    Index unbounded = -1;  // a column whose edge only rows left out can end
  };

  Simplex(const ElasticCosts& costs, Tableau& tableau, Watch& watch)
      : costs_(costs), tableau_(tableau), watch_(watch) {}

  // Forgets the last column, so that no result depends on the one before.
  void reset();

  // Pivots until the tableau is optimal or unbounded, or the limit is reached.
  Result run(const Limits& limits);

  Index pivots() const { return pivots_; }

 private:
  // Where a line search ends.
  struct Stop {
    Index row;    // -1: at a breakpoint of the entering variable
    double step;  // infinite: nowhere
    double rest;  // the breakpoint at which a variable comes to rest
    Piece piece;  // of the entering variable
  };

  bool is_rounding(Index q, double tolerance) const;
  Stop search(Index q, double sign, const Limits& limits);
  void move(Index q, double sign, const Stop& stop);
  void perturb_ties(double size);

  const ElasticCosts& costs_;
  Tableau& tableau_;
  Watch& watch_;
  Breakpoints breakpoints_;
  std::minstd_rand random_;  // NOLINT(cert-msc32-c,cert-msc51-cpp)
  Index pivots_ = 0;
};

}  // namespace admm_gat
