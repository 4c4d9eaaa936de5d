// The choices that the user does not have to make.
#pragma once

#include "admm/layout.h"
#include "admm/loop.h"
#include "model/settings.h"
#include "solver/route.h"

namespace admm_gat {

// It depends on the shape of the problem and not on the number of threads, so
// neither do the results.
struct Plan {
  Plan(const Problem& problem, const Settings& settings);

  Layout layout;
  Route route;
  // The columns share their h, so each but a block's first starts from the
  // last.
  bool chains;
  Index blocks;       // of each page
  Index block_width;  // the most columns that ADMM takes at a time
  // With few unknowns, ADMM and the finish get only the columns that are left
  // after the simplex method in floats.
  bool tries_small;
  bool uses_admm;
  bool single_precision = false;  // of ADMM
  double relaxation = 1;
  BalanceRule balance;
  Schedule schedule;

  // A block has enough columns to pay for Block::shrink.
  bool shrinks;
  // The ADMM iterations before the finish is first tried.
  Index handover;
  // In wide CBP, ADMM goes on up to here while Support::finish fails.
  Index last_handover;
  bool tries_support;
  // A few sparse signals are found sooner than a large G is factored. ADMM then
  // starts only at the first column that Support::finish cannot do alone.
  bool pursues_first = false;
};

}  // namespace admm_gat
