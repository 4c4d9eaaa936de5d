// One thread's solver: runs ADMM on a block, and sees each column to its end.
#pragma once

#include "admm/block.h"
#include "solver/column_solver.h"
#include "solver/page.h"
#include "solver/plan.h"
#include "solver/team.h"

namespace admm_gat {

template <typename Real>
class BlockSolver final : private StoppingRule {
 public:
  BlockSolver(const Problem& problem, const Settings& settings,
              const Plan& plan, const Outputs& outputs, Observer& observer,
              Watch& watch);

  // Turns to a page, which must outlive the calls to solve() that follow.
  void open(Page<Real>& page);
  // Solves the columns from `first` up to `last` of that page.
  void solve(Index first, Index last);

  const Tally& tally() const { return solver_.tally(); }

 private:
  // When a column of the block is next looked at.
  struct Progress {
    Index due = 0;        // in any case after this iteration
    double residual = 0;  // ADMM alone: or once its residuals are this small
  };

  bool load(Index column);
  void solve_small();
  void solve_without_admm();
  void finish_from(Nearness nearness);
  void follow_chain();
  void solve_with_admm();
  void fill_block();
  void stop_short();

  bool needs_residuals(Index iterations) const override;
  void review(Index iterations) override;
  bool hand_over(Index i, Index iterations);
  bool test_gap(Index i, Index iterations);
  void read(Index i);
  void record(Index iterations);
  void retire(Index i);

  bool shows_iterates() const;
  Index position(Index column) const {
    return page_->number * problem_.columns + column;
  }

  const Problem& problem_;
  const Settings& settings_;
  const Plan& plan_;
  const Outputs& outputs_;
  Observer& observer_;
  Watch& watch_;
  const Span span_;  // of the P that the user sees

  Page<Real>* page_ = nullptr;
  std::optional<Block<Real>> block_;
  ColumnSolver solver_;
  Index first_ = 0;
  Indices waiting_;  // neither written out nor in the block; the next is last
  Index iterations_ = 0;
  std::vector<Progress> progress_;  // by column, from first_
};

}  // namespace admm_gat
