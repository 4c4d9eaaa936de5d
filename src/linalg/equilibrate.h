// Scales that free a matrix from the units of its rows and columns.
#pragma once

#include "linalg/sparse.h"

namespace admm_gat {

// The c of any column that is longer still.
inline constexpr double kHugeLength = 1e300;

// Returns [c; r], where diag(r) A diag(c)^-1 has rows of like length and
// columns of length one. Only the `leading` rows are taken to have related
// units.
VectorXd equilibrate(ConstView<double> A, Index leading);
VectorXd equilibrate(const Sparse& A, Index leading);

}  // namespace admm_gat
