// A matrix M, arranged for the normal equations M' W M + D.
#pragma once

#include "linalg/sparse.h"
#include "linalg/watch.h"
#include "normal/sparse_cholesky.h"

namespace admm_gat {

// The sparse columns come first, in an order that keeps the factor sparse, and
// the dense ones last.
//
// A dense row would fill the factor, so it is stretched (Grcar): it is cut into
// k pieces, and links, which are further columns, pass a sum from each piece to
// the next. With k times the weight for each, to eliminate the links gives the
// true matrix back.
class Pattern {
 public:
  // Both throw TooLarge if the factor would not fit in memory.
  Pattern(Sparse M, Watch& watch);
  explicit Pattern(MatrixXd M);

  Index rows() const { return dense.rows(); }
  Index columns() const { return count(place); }
  Index size() const { return by_columns.columns() + dense.cols(); }
  bool has_dense_factor() const { return triangle.size() == 0; }

  Sparse by_columns, by_rows;  // the sparse columns, and their transpose
  MatrixXd dense;
  Indices place;  // of each column of M, among all

  // A row keeps its first piece. These are the others, below the rows of M.
  struct Piece {
    Index row;
    double count;  // of that row's pieces
  };
  std::vector<Piece> pieces;

  Triangle triangle;  // unless the factor is dense
  Cut cut;
  double entries = 0, flops = 0;

 private:
  Indices set_dense_apart(Sparse& M);
  void stretch(const Indices& long_rows, Watch& watch);
  void rearrange(const Indices& order, Indices& source);
  void make_dense_factor();
};

}  // namespace admm_gat
