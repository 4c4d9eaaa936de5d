// What all the blocks of one page share.
#pragma once

#include <chrono>
#include <mutex>
#include <optional>

#include "admm/linear_step.h"

namespace admm_gat {

template <typename Real>
class Page {
 public:
  Page(const Problem& problem, Index number)
      : number(number), design(problem, number), problem_(problem) {}

  // Scales and factors the page for ADMM. The first thread to ask does it,
  // while the others wait.
  void prepare(const Layout& layout, bool rescale, Watch& watch) {
    std::unique_lock lock(mutex_, std::defer_lock);
    do {
      watch.check();
    } while (!lock.try_lock_for(std::chrono::milliseconds(20)));
    if (first_step_) return;
    constraint_.emplace(problem_, design, layout, rescale, watch);
    first_step_.emplace(*constraint_, watch);
  }

  // These need prepare().
  const Constraint<Real>& constraint() const { return *constraint_; }
  const LinearStep<Real>& first_step() const { return *first_step_; }

  const Index number;
  const Design design;

 private:
  const Problem& problem_;
  std::timed_mutex mutex_;
  std::optional<Constraint<Real>> constraint_;
  std::optional<LinearStep<Real>> first_step_;
};

}  // namespace admm_gat
