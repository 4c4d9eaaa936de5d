// The rank of some columns of G, with a bound on their least singular value.
#pragma once

#include "model/residual.h"
#include "model/tolerances.h"

namespace admm_gat {

// It is that of A = D G(rows, unknowns) C. D and C hold the scales of the
// Design as powers of two, so A has no error.
class RankBound {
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
  // The unknowns of a column that are free, on all the rows that it uses.
  static Request of_free_unknowns(const Column& column) {
    Request request;
    request.may_drop = true;
    for (Index i = 0; i < column.rows(); ++i) {
      if (column.uses(i)) request.rows.push_back(i);
    }
    for (Index j = 0; j < column.unknowns(); ++j) {
      if (column.cost(j).free()) request.unknowns.push_back(j);
    }
    return request;
  }

  virtual ~RankBound() = default;

  // Sorts the unknowns into kept and dependent ones. False if some are neither:
  // these rows, or this arithmetic, cannot tell.
  virtual bool reveal(const Design& design, const Column& column,
                      const Request& request) = 0;

  // Each is within Promise::dependence of the span of those kept, on all the
  // rows that the column uses.
  const Indices& dependent() const { return dependent_; }

  // Some d with G(rows, kept)' d = e has D \ d no longer than this, for any e
  // whose entries are at most these in size. They are listed by unknown.
  virtual double radius(const VectorXd& e) const = 0;

 protected:
  Indices kept_, dependent_;  // NOLINT(readability-identifier-naming)
};

}  // namespace admm_gat
