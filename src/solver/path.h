// Which way a problem is solved, by its structure and not by its storage.
#pragma once

#include "model/design.h"

namespace admm_gat {

// The environment variable ADMM_GAT_PATH overrules it, for tests.
Path choose_path(const Problem& problem);
bool is_path_forced();

// On Path::kLarge: true if a tableau for so many basic unknowns would be slower
// than the interior point method.
bool outgrows_tableau(const Problem& problem, Index basic);

// True if a tableau may go on from the interior point method. It must be small,
// unless G is dense and nothing is `proved` yet.
bool affords_tableau(const Problem& problem, const Design& design, bool proved);

// The unknowns that are basic at any vertex, in the first column.
Index free_unknowns(const Problem& problem);

}  // namespace admm_gat
