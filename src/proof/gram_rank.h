// A RankBound by Cholesky factors of A' A, for a G that is sparse or large.
#pragma once

#include "normal/normal_matrix.h"
#include "proof/rank_bound.h"

namespace admm_gat {

// If A' A less a share s of its diagonal has a Cholesky factor, then s, less
// the rounding errors, bounds its scaled eigenvalues from below (Rump).
// Squaring A limits this to condition numbers of about 1e6.
class GramRank final : public RankBound {
 public:
  GramRank(const Promise& promise, Watch& watch)
      : dependence_(promise.dependence), watch_(watch) {}

  // The request must have all the rows that the column uses.
  bool reveal(const Design& design, const Column& column,
              const Request& request) override;
  double radius(const VectorXd& e) const override;

 private:
  void load();
  bool sort_out();
  bool is_above(double shift);
  void drop(const Indices& places);
  bool confirm_dependent();
  Indices find_components() const;
  bool are_null(const Indices& unknowns, const Indices& component);

  const double dependence_;
  Watch& watch_;
  const Design* design_ = nullptr;
  Request request_;
  bool revealed_ = false;

  std::shared_ptr<const Pattern> of_design_;  // tells one Design from the next
  std::optional<NormalMatrix> normal_;
  Indices source_;  // the unknown of each of its columns
  VectorXd scale_, w_, d_;
  VectorXd reach_;  // by unknown: how much longer d gets for a unit of e
};

}  // namespace admm_gat
