// The dense factor. by_cholmod.cc and by_eigen.cc have the sparse one.
#include "kkt/cholesky.h"

#include "linalg/factor.h"

namespace admm_gat {

DenseCholesky::DenseCholesky(Index size)
    : K_(size, size), rows_(first_numbers(size)) {}

LowerColumn<double> DenseCholesky::of_matrix(Index j) {
  return {&rows_[j], &K_(j, j), K_.rows() - j};
}

bool DenseCholesky::factor(Watch& watch) { return factor_cholesky(K_, watch); }

void DenseCholesky::solve(VectorXd& right_side) {
  solve_cholesky(K_, right_side);
}

LowerColumn<const double> DenseCholesky::of_factor(Index j) const {
  return {&rows_[j], &K_(j, j), K_.rows() - j};
}

}  // namespace admm_gat
