// A matrix M, arranged for least squares with ever new weights.
#pragma once

#include "kkt/cholesky.h"
#include "linalg/sparse.h"

namespace admm_gat {

// The rows of M are eliminated first, which leaves the normal equations. Their
// sparse columns come next, in an order that keeps the factor sparse, and then
// the dense ones. Rows that would fill the factor are a border, and go last.
class Pattern {
 public:
  // Which rows may be in the border: any, or only a few that are very long.
  enum class Border { kCheapest, kNarrow };

  // Both throw TooLarge if the factor would not fit in memory.
  Pattern(Sparse M, Border choice, Watch& watch);
  explicit Pattern(MatrixXd M);

  Index rows() const { return dense.rows(); }
  Index columns() const { return count(place); }

  Sparse by_columns, by_rows;  // the sparse columns, and their transpose
  MatrixXd dense;
  Indices place;   // of each column of M, among all
  Indices border;  // in their order of elimination

  // That of the normal equations, unless they are dense or have a border.
  Triangle triangle;
  Cut cut;
  double entries = 0, flops = 0;  // of the factor
  double work = 0;                // its flops, weighed by how fast they go

 private:
  Indices set_dense_apart(Sparse& M);
  void rearrange(const Indices& order, Indices& source);
};

}  // namespace admm_gat
