#include "solver/route.h"

#include "finish/working_rows.h"

namespace admm_gat {
namespace {

// The estimates are in nanoseconds a column, as measured on one core.

constexpr double kSteps = 18;  // of the interior point method, with its proof

// So many operations take a second or two in double-double.
constexpr double kSmallTableau = 3e8;

// A tableau with fewer entries lies in the cache. In a larger one, each pivot
// waits for memory.
constexpr double kCachedEntries = 1e6;
constexpr double kByCachedEntry = 0.4;
constexpr double kByOtherEntry = 2;

double tableau_rows(const Problem& problem) {
  return static_cast<double>(
      undecided_rows(problem.rows(), problem.unknowns(), true));
}

// It takes about a pivot for each basic unknown.
double by_tableau(const Problem& problem, Index basic) {
  const double entries = tableau_rows(problem) * basic;
  return (entries < kCachedEntries ? kByCachedEntry : kByOtherEntry) * entries *
         basic;
}

double by_admm(const Problem& problem) {
  const double entries =
      static_cast<double>(problem.rows()) * problem.unknowns();
  const auto side =
      static_cast<double>(std::min(problem.rows(), problem.unknowns()));
  return entries * ((problem.tall() ? 10 : 3) + side / 15 / problem.columns);
}

double by_dense_steps(const Problem& problem) {
  const auto [short_side, long_side] =
      std::minmax({problem.rows(), problem.unknowns()});
  return kSteps * std::pow(short_side, 2) * (long_side + short_side / 3.0) / 55;
}

double by_sparse_steps(const Problem& problem, double nonzeros, double flops) {
  return 5e4 + kSteps * (50.0 * (problem.rows() + problem.unknowns()) +
                         5 * nonzeros + flops / 8);
}

struct Unwatched final : Watch {
  void check() override {}
};

// A solution with costs or bounds is taken to have few nonzeros.
bool is_faster_sparse(const Problem& problem) {
  const Index side = std::min(problem.rows(), problem.unknowns());
  const Index basic = std::clamp(free_unknowns(problem), side / 3, side);
  const double dense = by_admm(problem) + by_tableau(problem, basic);
  if (dense < by_sparse_steps(problem, 0, 0)) return false;
  const double entries =
      static_cast<double>(problem.rows()) * problem.unknowns();
  const auto nonzeros = static_cast<double>(problem.nonzeros(0));
  if (nonzeros > entries / 5 || dense < by_sparse_steps(problem, nonzeros, 0)) {
    return false;
  }
  const double most_flops = std::pow(side, 3) / 12;
  if (entries > 1 << 25 ||
      dense > by_sparse_steps(problem, nonzeros, most_flops)) {
    return true;
  }
  Unwatched watch;
  const double flops = Design(problem, 0, Path::kSparse).pattern(watch)->work;
  return dense > by_sparse_steps(problem, nonzeros, flops);
}

// The basic unknowns from which a tableau is neither cached nor faster than the
// dense steps.
double too_many_for_tableau(const Problem& problem) {
  const double rows = tableau_rows(problem);
  return std::max(kCachedEntries / rows,
                  std::sqrt(by_dense_steps(problem) / kByOtherEntry / rows));
}

}  // namespace

Route choose_route(const Problem& problem, ForcedPath forced) {
  using Crossover = Route::Crossover;
  const Index side = std::min(problem.rows(), problem.unknowns());
  const bool is_small =
      static_cast<double>(side) * problem.rows() * problem.unknowns() <=
      kSmallTableau;
  const Route tableau{Path::kTableau, kInf, Crossover::kAlways};
  const Route sparse{Path::kSparse, 0,
                     is_small ? Crossover::kAlways : Crossover::kNever};
  const auto large = [&](double interior_from) {
    return Route{Path::kLarge, interior_from,
                 is_small ? Crossover::kAlways : Crossover::kIfUnproved};
  };
  if (side == 0) return tableau;
  switch (forced) {
    case ForcedPath::kTableau:
      return tableau;
    case ForcedPath::kLarge:
      return large(0);
    case ForcedPath::kSparse:
      return sparse;
    case ForcedPath::kSparseOnly:
      return {Path::kSparse, 0, Crossover::kNever};
    case ForcedPath::kNone:
      break;
  }
  if (is_faster_sparse(problem)) return sparse;
  const double too_many = too_many_for_tableau(problem);
  return side < too_many ? tableau : large(too_many);
}

Index free_unknowns(const Problem& problem) {
  MatrixXd cost(problem.unknowns(), 3);
  problem.lambda.read(0, 0, cost.col(0));
  problem.lower.read(0, 0, cost.col(1));
  problem.upper.read(0, 0, cost.col(2));
  return (cost.col(0).array() == 0 && cost.col(1).array() <= -kFar &&
          cost.col(2).array() >= kFar)
      .count();
}

}  // namespace admm_gat
