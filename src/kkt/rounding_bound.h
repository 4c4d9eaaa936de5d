// How far rounding can move the eigenvalues of a sum of outer products.
#pragma once

#include "linalg/matrix.h"

namespace admm_gat {

// Both F F' as it is summed, and as it is factored, have in each entry an error
// of at most (terms) u |F| |F|' (Higham, theorem 10.3). The norm of a symmetric
// matrix is at most its largest sum along a row. This is that sum, with the
// rows of F times `scale`, in units of 2 u: the 2 covers its own errors.
//
// for_each_entry(c, visit) calls visit(row, value) for column c of F.
template <typename ForEach>
double rounding_bound(Index columns, const ForEach& for_each_entry,
                      const VectorXd& scale) {
  Eigen::ArrayXd sums = Eigen::ArrayXd::Zero(scale.size());
  Eigen::ArrayXd terms = Eigen::ArrayXd::Constant(scale.size(), 8);
  for (Index c = 0; c < columns; ++c) {
    double total = 0;
    for_each_entry(
        c, [&](Index k, double entry) { total += std::abs(entry) * scale[k]; });
    for_each_entry(c, [&](Index k, double entry) {
      sums[k] += std::abs(entry) * scale[k] * total;
      terms[k] += 1;
    });
  }
  return sums.allFinite() ? (terms * sums).maxCoeff() : kInf;
}

}  // namespace admm_gat
