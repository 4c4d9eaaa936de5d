// admm_gat: the paper's general method, with the user's own two steps.
#pragma once

#include "octave/caller.h"

namespace admm_gat {

// Returns x, z and info.
octave_value_list solve_general(const Caller& caller,
                                const octave_value_list& args, int nargout);

}  // namespace admm_gat
