// The last resort for a matrix that is singular to working precision.
#pragma once

#include "linalg/watch.h"
#include "model/column.h"
#include "model/design.h"

namespace admm_gat {

// Fixes at zero each free unknown whose column is within `threshold`, relative,
// of the span of those kept. Its price will then be as small by itself. True if
// there was any.
bool fix_dependent_unknowns(const Design& design, double threshold,
                            Column& column, Watch& watch);

}  // namespace admm_gat
