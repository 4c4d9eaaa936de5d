#include "finish/rank.h"

#include "linalg/statistics.h"

namespace admm_gat {

// Gram-Schmidt that always takes the longest column left, which reveals the
// rank even where the singular values fall without a gap.
bool fix_dependent_unknowns(const Design& design, double threshold,
                            Column& column, Watch& watch) {
  Indices free;
  for (Index j = 0; j < design.unknowns(); ++j) {
    if (column.cost(j).free()) free.push_back(j);
  }
  VectorXd weight;
  design.weigh_rows(column, weight);
  MatrixXd A(design.rows(), count(free));
  for (Index k = 0; k < A.cols(); ++k) {
    A.col(k) = design.G().col(free[k]).cwiseProduct(weight);
    A.col(k) /= divisor(safe_norm(A.col(k)));
  }

  for (Index left = A.cols(); left > 0; --left) {
    watch.check();
    Index longest = 0;
    if (A.leftCols(left).colwise().norm().maxCoeff(&longest) <= threshold) {
      break;
    }
    const VectorXd direction = A.col(longest).normalized();
    A.col(longest) = A.col(left - 1);
    free[longest] = free.back();
    free.pop_back();
    for (Index k = 0; k < left - 1; ++k) {
      A.col(k) -= direction.dot(A.col(k)) * direction;
    }
  }
  for (const Index j : free) column.lower[j] = column.upper[j] = 0;
  return !free.empty();
}

}  // namespace admm_gat
