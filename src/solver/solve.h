// The entry to the solver core.
#pragma once

#include "model/problem.h"
#include "model/result.h"
#include "model/settings.h"
#include "solver/team.h"

namespace admm_gat {

// Solves every column of every page into `outputs`. The arguments must be
// valid. Throws std::bad_alloc, TooLarge, and whatever the observer throws.
Tally solve(const Problem& problem, const Settings& settings,
            const Outputs& outputs, Observer& observer);

}  // namespace admm_gat
