// Which function takes which option.
#pragma once

#include "octave/caller.h"

namespace admm_gat {

std::vector<std::string> option_names(const Caller& caller);

// The option that `given` names in any letter case. Fails, with the nearest
// name, if the caller has none such.
std::string proper_name(const Caller& caller, const std::string& given);

// True for the options that are on or off.
bool is_switch(const std::string& name);

// True for the fields of optimset that mean nothing here, such as TolX.
bool is_for_other_optimizers(const std::string& name);

}  // namespace admm_gat
