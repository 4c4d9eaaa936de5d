#include "solver/path.h"

#include <cstdlib>
#include <optional>
#include <string>

#include "finish/working_rows.h"

namespace admm_gat {
namespace {

// The estimates are in nanoseconds a column, as measured on one core.

constexpr double kSteps = 18;  // of the interior point method, with its proof

// So many operations take a second or two in double-double.
constexpr double kSmallTableau = 3e8;

double tableau_entries(const Problem& problem, Index basic) {
  return static_cast<double>(
             rows_in_doubt(problem.rows(), problem.unknowns(), true)) *
         basic;
}

// If not, each pivot waits for memory.
bool is_cached(const Problem& problem, Index basic) {
  return tableau_entries(problem, basic) < 1e6;
}

double by_tableau(const Problem& problem, Index basic) {
  return (is_cached(problem, basic) ? 0.4 : 2) *
         tableau_entries(problem, basic) * basic;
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

std::string forced_name() {
  const char* value = std::getenv("ADMM_GAT_PATH");
  return value != nullptr ? value : "";
}

std::optional<Path> forced_path() {
  const std::string name = forced_name();
  if (name == "tableau") return Path::kTableau;
  if (name == "large") return Path::kLarge;
  if (name == "sparse" || name == "sparse-only") return Path::kSparse;
  return std::nullopt;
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

}  // namespace

Path choose_path(const Problem& problem) {
  const Index side = std::min(problem.rows(), problem.unknowns());
  if (side == 0) return Path::kTableau;
  if (const std::optional<Path> path = forced_path()) return *path;
  if (is_faster_sparse(problem)) return Path::kSparse;
  return outgrows_tableau(problem, side) ? Path::kLarge : Path::kTableau;
}

bool is_path_forced() { return forced_path().has_value(); }

bool outgrows_tableau(const Problem& problem, Index basic) {
  if (const std::optional<Path> path = forced_path()) {
    return *path == Path::kLarge;
  }
  return !is_cached(problem, basic) &&
         by_tableau(problem, basic) > by_dense_steps(problem);
}

bool affords_tableau(const Problem& problem, const Design& design,
                     bool proved) {
  if (forced_name() == "sparse-only") return false;
  const auto side =
      static_cast<double>(std::min(problem.rows(), problem.unknowns()));
  return (!design.is_sparse() && !proved) ||
         side * problem.rows() * problem.unknowns() <= kSmallTableau;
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
