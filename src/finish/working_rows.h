// The rows of a tall problem that go into the tableau.
#pragma once

#include "finish/elastic_costs.h"
#include "model/residual.h"
#include "model/result.h"

namespace admm_gat {

// The error of a good x in a typical row falls as sqrt(n / m) of a typical
// residual. So many rows are nearer to their kinks than `width` times that.
Index rows_within(double width, Index m, Index n);
// The rows whose sign ADMM leaves undecided.
Index undecided_rows(Index m, Index n, bool all_free);

// Near the optimum, most residuals are too large to change sign. Their rows are
// frozen: each keeps a fixed y, which makes its cost linear, and is checked
// afterwards. This is the idea of Portnoy and Koenker, with ADMM as the guide.
class WorkingRows {
 public:
  WorkingRows(const ElasticCosts& costs, Index rows)
      : costs_(costs), key_(rows), open_(rows) {}

  // Takes the constraints, the nonbasic rows of `point`, and then about
  // `wanted` of the rows that are nearest to their kinks.
  void reset(const Point& point, const Residual& residual, Index wanted);

  // Takes the constraints, and about `wanted` rows from all over G.
  void sample(Index wanted);

  const Indices& list() const { return list_; }
  bool any_frozen() const { return count(list_) < usable_; }

  // Gives each frozen row the y of its side. One at its kink keeps what it has.
  void freeze(const Residual& residual, VectorXd& y) const;
  // How many frozen rows are on a side that their y is not of.
  Index find_crossed(const Residual& residual, const VectorXd& y);

  // Takes those just found, and about `wanted` more that are near their kinks.
  void add_crossed(const Residual& residual, Index wanted);
  // Takes about `wanted` of the rows that r + t change crosses first, and as
  // many that are near their kinks.
  void add_blocking(const Residual& residual, const VectorXd& change,
                    Index wanted);

 private:
  Sides sides(const Residual& residual) const;
  void take_constraints();
  void take(Index i);
  void take_least_keys(Index wanted);
  void take_nearest(const Residual& residual, Index wanted);

  const ElasticCosts& costs_;
  Indices list_;
  Index usable_ = 0;  // rows that are not missing
  VectorXd key_;
  VectorXd open_;  // 0 for a frozen row, and Inf for any other
};

}  // namespace admm_gat
