// The cells of a table in text. As strings in Octave they would take 75 times
// the memory of the text, so a cell is known by the place where it starts.
#pragma once

#include <octave/oct.h>

#include <string_view>

#include "octave/caller.h"

namespace admm_gat {

// The fields that inst/files/+__table__/split.m describes. A separator " "
// stands for any run of blanks.
octave_scalar_map split_table(const Caller& caller, std::string_view text,
                              char separator);

// The text of the cells that start at these places, without their quotes.
Cell cell_texts(std::string_view text, char separator,
                const int32NDArray& starts);

}  // namespace admm_gat
