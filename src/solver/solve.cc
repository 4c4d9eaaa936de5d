#include "solver/solve.h"

#include "linalg/blas_threads.h"
#include "linalg/crew.h"
#include "solver/block_solver.h"

namespace admm_gat {
namespace {

Index threads_to_use(const Problem& problem, const Settings& settings,
                     Observer& observer) {
  // Starting a thread takes as long as solving this many entries of G.
  constexpr double kLeastWork = 4000;
  const double work = static_cast<double>(problem.rows()) * problem.unknowns() *
                      static_cast<double>(problem.columns * problem.pages);
  if (work < kLeastWork) return 1;
  return std::min<Index>(blas::library().most_callers, settings.threads > 0
                                                           ? settings.threads
                                                           : observer.cores());
}

// A task is one block of one page.
template <typename Real>
Tally solve_in(const Problem& problem, const Settings& settings,
               const Plan& plan, const Outputs& outputs, Observer& observer) {
  const Index tasks = plan.blocks * problem.pages;
  Team team(tasks, settings.time_limit, observer);

  // A lone page is prepared once for all. Of several, each thread has its own.
  std::optional<Page<Real>> shared;
  const Index threads = threads_to_use(problem, settings, observer);
  if (problem.pages == 1) {
    Crew crew(threads - 1);
    shared.emplace(problem, 0, plan);
  }

  // Threads that have no task help those that have.
  std::vector<Tally> tallies(std::min(threads, tasks));
  team.run(count(tallies), [&](Team::Member& member) {
    const blas::SerialScope serial_blas(blas::SerialScope::Of::kThread);
    Crew crew(threads / count(tallies) - 1);
    std::optional<Page<Real>> own;
    BlockSolver<Real> solver(problem, settings, plan, outputs, observer,
                             member);
    if (shared) solver.open(*shared);
    for (Index task = member.next_task(); task >= 0;
         task = member.next_task()) {
      const Index page = task / plan.blocks;
      const Index block = task % plan.blocks;
      if (!shared && (!own || own->number != page)) {
        solver.open(own.emplace(problem, page, plan));
      }
      solver.solve(problem.columns * block / plan.blocks,
                   problem.columns * (block + 1) / plan.blocks);
    }
    tallies[member.number()] = solver.tally();
  });

  Tally total;
  for (const Tally& tally : tallies) total.add(tally);
  return total;
}

}  // namespace

Tally solve(const Problem& problem, const Settings& settings,
            const Outputs& outputs, Observer& observer) {
  if (problem.columns == 0 || problem.pages == 0) return {};
  const blas::SerialScope serial_blas(blas::SerialScope::Of::kProcess);
  const Plan plan(problem, settings);
  return plan.single_precision
             ? solve_in<float>(problem, settings, plan, outputs, observer)
             : solve_in<double>(problem, settings, plan, outputs, observer);
}

}  // namespace admm_gat
