// The order in which a sparse symmetric matrix is eliminated.
#pragma once

#include "kkt/cholesky.h"

namespace admm_gat {

// One that keeps the factor sparse.
Ordering order_of(const Triangle& K);

// Sets the entries and flops of the factor in that order.
void count_factor(const Triangle& K, Ordering& ordering);

// Sorts the order into two halves and a seam, if that adds little work. The
// columns from `sparse` on are dense, and belong to the seam.
void cut_in_two(const Triangle& K, Index sparse, Ordering& ordering);

}  // namespace admm_gat
