// What all the blocks of one page share.
#pragma once

#include <optional>

#include "admm/linear_step.h"
#include "small/small_design.h"
#include "solver/plan.h"

namespace admm_gat {

template <typename Real>
class Page {
 public:
  Page(const Problem& problem, Index number, const Plan& plan)
      : number(number),
        design(problem, number, plan.route.path),
        problem_(problem) {
    if (plan.tries_small) small.emplace(design, problem.observations());
  }

  // Scales and factors the page for ADMM. The first thread to ask does it,
  // while the others wait.
  void prepare(const Layout& layout, bool rescale, Watch& watch) {
    const auto lock = lock_watching(mutex_, watch);
    if (!constraint_) {
      constraint_.emplace(problem_, design, layout, rescale, watch);
    }
    if (!first_step_ && !design.is_sparse()) {
      first_step_.emplace(*constraint_, watch);
    }
  }

  // These need prepare(). A sparse factor is not shared.
  const Constraint<Real>& constraint() const { return *constraint_; }
  const LinearStep<Real>* first_step() const {
    return first_step_ ? &*first_step_ : nullptr;
  }

  const Index number;
  const Design design;
  std::optional<SmallDesign> small;

 private:
  const Problem& problem_;
  std::timed_mutex mutex_;
  std::optional<Constraint<Real>> constraint_;
  std::optional<LinearStep<Real>> first_step_;
};

}  // namespace admm_gat
