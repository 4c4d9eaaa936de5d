// A RankBound by modified Gram-Schmidt with pivoting, for a dense G.
#pragma once

#include "linalg/padded_matrix.h"
#include "linalg/watch.h"
#include "proof/rank_bound.h"

namespace admm_gat {

class Rank final : public RankBound {
 public:
  Rank(Index rows, const Promise& promise, Arithmetic arithmetic, Watch& watch);

  bool reveal(const Design& design, const Column& column,
              const Request& request) override;
  double radius(const VectorXd& e) const override;

 private:
  struct Member {
    Index unknown;
    double length;  // squared, of its column of A
    double rest;    // squared, of what the kept columns leave of it
    bool preferred;
  };

  void load();
  bool factor();
  Index most_independent(bool only_preferred, double threshold) const;
  void keep(Index q);
  void eliminate(Index pivot, Index first, Index last);
  bool is_dependent(Index q);
  bool is_null_direction(Index q);
  double row_scale(Index i) const {
    return power_of_two(design_->row_scale()[i]);
  }
  double column_scale(Index j) const {
    return power_of_two(design_->unit()[j]);
  }

  const double dependence_;
  const Roundoff roundoff_;
  Watch& watch_;
  const Design* design_ = nullptr;
  const Column* column_ = nullptr;
  std::uint64_t revision_ = 0;
  Request request_;
  bool revealed_ = false;

  // Above, the columns of A as they are made orthogonal. Below, each as a
  // combination of the kept columns, not counting itself until it is kept.
  PaddedMatrix work_;
  Index top_ = 0;  // rows of A, padded
  std::vector<Member> members_;
  Indices positions_;
  double least_singular_value_ = 0;

  VectorXd in_top_, norm_, weight_;
  SplitVector dots_, direction_;
  Residual remainder_;
};

}  // namespace admm_gat
