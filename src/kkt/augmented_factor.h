// A Factor by the augmented system, in either arithmetic.
#pragma once

#include "kkt/factor.h"

namespace admm_gat {

// Eigen's sparse L D L' of the quasi-definite matrix in
//
//   [-1/w  M] [-z]   [c]
//   [ M'   d] [ x] = [b],   z = w e,
//
// in the order of the pattern. Unlike the normal equations it can have a
// border. doc/method.md states how ill-conditioned M may be.
std::unique_ptr<Factor> make_augmented_factor(
    std::shared_ptr<const Pattern> pattern, Arithmetic arithmetic,
    Watch& watch);

}  // namespace admm_gat
