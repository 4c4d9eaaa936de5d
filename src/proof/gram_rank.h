// A RankBound by factors of A' A, for a G that is sparse or large.
#pragma once

#include "proof/gram.h"
#include "proof/rank_bound.h"

namespace admm_gat {

// A column that has a row to itself needs no factor. The others are sorted by a
// Gram, and each that it drops is checked against G.
class GramRank final : public RankBound {
 public:
  GramRank(const Promise& promise, Watch& watch)
      : dependence_(promise.dependence), watch_(watch) {}

  // The request must have all the rows that the column uses.
  bool reveal(const Design& design, const Column& column,
              const Request& request) override;
  double radius(const VectorXd& e) const override;

 private:
  Indices set_singletons_aside();
  bool sort_out(const Indices& rest, Arithmetic arithmetic);

  const double dependence_;
  Watch& watch_;
  const Design* design_ = nullptr;
  Request request_;
  bool revealed_ = false;
  std::shared_ptr<const Pattern> of_design_;  // tells one Design from the next

  Flags in_use_;    // of each row
  VectorXd reach_;  // by unknown: how much longer d gets for a unit of e
  Indices singletons_;
  double coupling_ = 0;  // how much longer they make the d of the others
};

}  // namespace admm_gat
