// A sparse matrix, by columns.
#pragma once

#include "linalg/matrix.h"

namespace admm_gat {

// It is filled column by column. Its rows are numbered in 32 bits, since the
// speed of every product goes by the bytes read.
struct Sparse {
  Sparse() = default;
  // Empty, with room for so many entries.
  Sparse(Index rows, Index room) : rows(rows), index(room), value(room) {}

  Index columns() const { return count(starts) - 1; }
  Index entries() const { return starts.back(); }
  Index length(Index j) const { return starts[j + 1] - starts[j]; }
  auto values(Index j) const { return value.segment(starts[j], length(j)); }

  void add_column() { starts.push_back(starts.back()); }
  // To the last column.
  void add(Index row, double entry) {
    index[starts.back()] = static_cast<int>(row);
    value[starts.back()++] = entry;
  }

  // Calls visit(row, value) for each entry of column j.
  template <typename Visit>
  void for_each(Index j, Visit visit) const {
    for (Index p = starts[j]; p < starts[j + 1]; ++p) visit(index[p], value[p]);
  }
  double dot(Index j, const double* v) const {
    double sum = 0;
    for_each(j, [&](Index i, double entry) { sum += entry * v[i]; });
    return sum;
  }

  // Its rows are in order, whether or not those of this one are.
  Sparse transposed() const;
  Sparse with_columns(const Indices& list) const;

  Index rows = 0;
  Indices starts{0};
  Vec<int> index;
  VectorXd value;
};

}  // namespace admm_gat
