// The columns of a wide problem that go into the tableau.
#pragma once

#include <utility>

#include "finish/vertex.h"

namespace admm_gat {

// A pivot costs in proportion to the width of the tableau, and few unknowns
// ever become basic. The others wait outside, each at a breakpoint.
class WorkingColumns {
 public:
  WorkingColumns(const ElasticCosts& costs, Tableau& tableau, Index unknowns)
      : costs_(costs), tableau_(tableau), inside_(unknowns) {}

  void reset() { seeded_ = false; }

  // True if none is worth leaving outside: they are few, or all will be basic.
  bool takes_all() const;

  // Sends all but the largest unknowns of a start to their breakpoints, since
  // each that is left between them takes a pivot.
  void thin_out(VectorXd& x);

  // Adds to `list` the unknowns that an earlier optimum's y prices nearest to a
  // gain. They are a better guess than the first prices of its shifted basis.
  void add_promising(Vertex& vertex, const VectorXd& x, Indices& list);

  // Trades the tableau's least promising columns for the most promising
  // outside, at the prices of the vertex. False if no variable at all can gain.
  bool renew(Vertex& vertex, const VectorXd& x, double tolerance);

  // How long to pivot before the columns outside deserve another look.
  Index pivots_a_round() const;

 private:
  void mark_insiders();
  void rank_outsiders(Vertex& vertex, const VectorXd& x, double least);
  void drop_idle(Index kept);
  void keep_first(Index size);

  const ElasticCosts& costs_;
  Tableau& tableau_;
  Flags inside_;
  VectorXd gains_;
  bool seeded_ = false;  // add_promising() chose the columns that are there
  std::vector<std::pair<double, Index>> ranked_;  // the least key is first
  Indices list_;
};

}  // namespace admm_gat
