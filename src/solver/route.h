// Which way a problem is solved, by its structure and not by its storage.
#pragma once

#include "model/design.h"
#include "model/settings.h"

namespace admm_gat {

struct Route {
  // When a tableau may go on from the interior point method.
  enum class Crossover { kNever, kIfUnproved, kAlways };

  Path path;
  // From so many basic unknowns on, the interior point method is faster than a
  // tableau.
  double interior_from;
  Crossover crossover;
};

Route choose_route(const Problem& problem, ForcedPath forced);

// The unknowns that are basic at any vertex, in the first column.
Index free_unknowns(const Problem& problem);

}  // namespace admm_gat
