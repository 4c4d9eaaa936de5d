// The rank of some columns of G, with a bound on their least singular value.
#pragma once

#include "linalg/padded_matrix.h"
#include "linalg/watch.h"
#include "model/residual.h"
#include "model/tolerances.h"

namespace admm_gat {

// Modified Gram-Schmidt with pivoting, on A = D G(rows, unknowns) C. D and C
// hold the scales of the Design as powers of two, so A has no error.
class Rank {
 public:
  struct Request {
    Indices rows;
    Indices unknowns;
    Index preferred = 0;    // so many of them, at the front, are taken first
    bool may_drop = false;  // whether columns may count as dependent

    bool operator==(const Request& other) const {
      return rows == other.rows && unknowns == other.unknowns &&
             preferred == other.preferred && may_drop == other.may_drop;
    }
  };

  Rank(Index rows, const Promise& promise, Arithmetic arithmetic, Watch& watch);

  // Sorts the unknowns into kept and dependent ones. False if some are neither:
  // these rows, or this arithmetic, cannot tell.
  bool reveal(const Design& design, const Column& column,
              const Request& request);

  const Indices& kept() const { return kept_; }
  // Each is within Promise::dependence of the span of those kept, on all the
  // rows that the column uses.
  const Indices& dependent() const { return dependent_; }

  // Some d with G(rows, kept)' d = e has d ./ row_scale no longer than this,
  // for any e whose entries are at most these in size. They are listed by
  // unknown.
  double radius(const VectorXd& e) const;
  double row_scale(Index i) const {
    return power_of_two(design_->row_scale()[i]);
  }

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
  Indices kept_, dependent_, positions_;
  double least_singular_value_ = 0;

  VectorXd in_top_, norm_, weight_;
  SplitVector dots_, direction_;
  Residual remainder_;
};

}  // namespace admm_gat
