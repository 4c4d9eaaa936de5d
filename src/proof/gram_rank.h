// A RankBound by factors of A' A, for a G that is sparse or large.
#pragma once

#include "kkt/factor.h"
#include "proof/rank_bound.h"

namespace admm_gat {

// A column that has a row to itself needs no factor. For the others: if A' A
// less a share s of its diagonal has a Cholesky factor, then s, less the
// rounding errors, bounds its scaled eigenvalues from below (Rump). That holds
// up to a condition number of about 1e6 in double precision, and for a sparse G
// up to 1e11 in double-double.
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
  bool reveal_by_factor(const Indices& rest);
  bool sort_out(const Indices& rest);
  bool is_above(double shift);
  void drop(const Indices& places);
  Index first_unconfirmed();
  void find_components();
  Index first_not_null(const Indices& places);

  const double dependence_;
  Watch& watch_;
  const Design* design_ = nullptr;
  Request request_;
  bool revealed_ = false;
  std::shared_ptr<const Pattern> of_design_;  // tells one Design from the next

  VectorXd scale_, w_;
  VectorXd reach_;  // by unknown: how much longer d gets for a unit of e
  Indices singletons_;
  double coupling_ = 0;  // how much longer they make the d of the others

  std::unique_ptr<Factor> factor_;
  Indices source_;  // the unknown of each of its columns
  VectorXd d_;
  Indices dropped_, needed_;  // places in source_
  Indices rows_;              // those in use that these columns reach
  Indices component_;         // of each variable, from 0 up to components_
  Index components_ = 0;
};

}  // namespace admm_gat
