// What all the blocks of one page share.
#pragma once

#include <optional>

#include "admm/linear_step.h"
#include "solver/plan.h"

namespace admm_gat {

template <typename Real>
struct Page {
  Page(const Problem& problem, const Settings& settings, const Plan& plan,
       Index number, Watch& watch)
      : number(number), design(problem, number) {
    if (!plan.uses_admm) return;
    try {
      constraint.emplace(problem, design, plan.layout, !settings.own_penalties(),
                         watch);
      first_step.emplace(*constraint, watch);
    } catch (const OutOfTime&) {
      // The columns will find the same when they come to be solved.
    }
  }

  const Index number;
  const Design design;
  // These are there if ADMM is to run.
  std::optional<Constraint<Real>> constraint;
  std::optional<LinearStep<Real>> first_step;
};

}  // namespace admm_gat
