#include "solver/plan.h"

#include "linalg/tune.h"

namespace admm_gat {
namespace {

Index divide_up(Index a, Index b) { return (a + b - 1) / b; }

Index widest_block(const Problem& problem, const Settings& settings) {
  // A column with a P of its own needs a tenth of the iterations or fewer. That
  // is worth its refactoring when the factor is small.
  if (!settings.polish && !settings.own_penalties() && settings.balance.adapt == Balance::kFull &&
      std::min(problem.rows(), problem.unknowns()) <= TUNE(OWN, 64)) return 1;
  // Some 16 MB for each array of a block.
  const Index by_memory = 1 + (Index{1} << 21) / (1 + problem.rows() + problem.unknowns());
  // ADMM alone needs wide blocks to pay for its refactoring. With the finish,
  // which takes a column at a time, it matters more to keep all cores busy.
  const Index by_speed =
      settings.polish
          ? std::clamp<Index>(problem.columns * problem.pages / 8, 1, TUNE(BW, 64))
          : TUNE(BWA, 128);
  return std::min(by_memory, by_speed);
}

}  // namespace

Plan::Plan(const Problem& problem, const Settings& settings)
    : layout(problem),
      blocks(divide_up(problem.columns, widest_block(problem, settings))),
      block_width(divide_up(problem.columns, std::max<Index>(blocks, 1))),
      uses_admm(layout.n > 0 && layout.m > 0 &&
                (!settings.polish ||
                 (settings.max_iterations > 0 && !settings.warm_start))),
      single_precision(settings.polish && !settings.own_penalties()),
      relaxation(settings.polish ? TUNE(RELAX, 1.7) : 1),
      schedule{settings.balance.adapt, settings.polish ? Index(TUNE(FIRST, 10)) : 0},
      tries_support(problem.form == Form::kCbp && !layout.tall) {
  handover = std::min<Index>(TUNE(ITS, 10), settings.max_iterations);
  last_handover =
      tries_support ? std::min<Index>(TUNE(LAST, 100), settings.max_iterations) : handover;
}

}  // namespace admm_gat
