#include "solver/plan.h"

#include "finish/newton.h"
#include "small/small_design.h"

namespace admm_gat {
namespace {

Index divide_up(Index a, Index b) { return (a + b - 1) / b; }

// Fewer fits than this are seldom near each other.
constexpr Index kShortestChain = 6;

// Each chain begins with a cold start, and keeps a core busy.
Index count_chains(Index columns) {
  return 2 * std::lround(std::sqrt(static_cast<double>(columns)) / 5);
}

// True unless the user chose the start, or wants to see or steer ADMM.
bool is_left_to_us(const Settings& settings) {
  return settings.polish && !settings.warm_start && !settings.history &&
         settings.x0.empty() && !settings.own_penalties();
}

// A few tall regressions are brought near by Newton's method sooner than ADMM
// has its copy of G.
bool starts_by_newton(const Problem& problem, const Settings& settings,
                      Index starts) {
  const bool is_regression =
      problem.first_constraint() == problem.rows() &&
      problem.lambda.uniform() && problem.lower.uniform() &&
      problem.upper.uniform() && free_unknowns(problem) == problem.unknowns();
  return starts <= 8 && problem.rows() >= 10000 && is_regression &&
         Newton::pays(problem.rows(), problem.unknowns()) &&
         is_left_to_us(settings);
}

// The interior point method gains nothing from ADMM's start.
bool skips_admm(const Problem& problem, const Route& route) {
  return route.path != Path::kTableau &&
         std::min(free_unknowns(problem), problem.rows()) >=
             route.interior_from;
}

// The size of the factor in the linear step.
Index short_side(const Layout& layout) { return std::min(layout.m, layout.n); }

Index widest_block(const Problem& problem, const Settings& settings,
                   const Layout& layout) {
  // Some 16 MB for each array of a block.
  const Index by_memory = 1 + (Index{1} << 21) / (1 + layout.m + layout.n);
  if (settings.polish) {
    // The finish takes a column at a time, so keep all cores busy.
    const Index share = problem.columns * problem.pages / 8;
    return std::clamp<Index>(share, 1, std::min<Index>(64, by_memory));
  }
  // A column with a P of its own needs a tenth of the iterations or fewer. That
  // pays for its refactoring while the factor is small. Otherwise many columns
  // must share the cost.
  const bool own_P = settings.balance.adapt == Balance::kFull &&
                     !settings.own_penalties() && short_side(layout) <= 64;
  if (own_P) return 1;
  return std::min<Index>(problem.columns >= 1024 ? 256 : 128, by_memory);
}

// About where an iteration stops saving its own cost in pivots.
Index iterations_before_finish(const Layout& layout, bool shrinks) {
  if (!layout.has_r) return 15;
  if (!layout.tall) return shrinks ? 40 : 30;
  if (short_side(layout) > 64) return 40;
  if (layout.has_x) return 20;
  return layout.n > 3 ? 10 : 4;
}

}  // namespace

Plan::Plan(const Problem& problem, const Settings& settings)
    : layout(problem),
      route(choose_route(problem, settings.forced_path)),
      chains(problem.H.columns() == 1 && problem.columns > kShortestChain &&
             route.path == Path::kTableau && is_left_to_us(settings)),
      blocks(chains ? count_chains(problem.columns)
                    : divide_up(problem.columns,
                                widest_block(problem, settings, layout))),
      block_width(chains ? 1 : divide_up(problem.columns, blocks)),
      tries_small(route.path == Path::kTableau &&
                  settings.forced_path == ForcedPath::kNone &&
                  SmallDesign::suits(problem) && is_left_to_us(settings) &&
                  settings.max_iterations > 0),
      uses_admm(short_side(layout) > 0 &&
                (!settings.polish ||
                 (settings.max_iterations > 0 && !settings.warm_start &&
                  !skips_admm(problem, route) &&
                  !starts_by_newton(problem, settings,
                                    chains ? blocks : problem.columns)))),
      balance(settings.balance),
      schedule{balance.adapt},
      shrinks(settings.polish && route.path != Path::kSparse && !layout.tall &&
              layout.has_both() && 6 * block_width >= layout.m),
      handover(std::min(iterations_before_finish(layout, shrinks),
                        settings.max_iterations)),
      last_handover(std::min<Index>(100, settings.max_iterations)),
      tries_support(problem.form == Form::kCbp && !layout.tall &&
                    route.path != Path::kSparse) {
  if (!settings.polish) return;
  pursues_first = tries_support && layout.m >= 256 &&
                  32 * problem.columns <= layout.m && !settings.history;
  // ADMM has only to get close, and soon.
  single_precision = !settings.own_penalties();
  relaxation = 1.8;
  schedule.first = 10;
  // A refactoring must cost less than the ten iterations that follow it.
  if (balance.adapt == Balance::kFull &&
      10 * block_width < 4 * short_side(layout)) {
    balance.adapt = Balance::kRho;
  }
}

}  // namespace admm_gat
