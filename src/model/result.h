// What a solve gives back.
#pragma once

#include <vector>

#include "linalg/matrix.h"

namespace admm_gat {

enum class Flag {
  kOptimal = 1,
  kLimit = 0,
  kInfeasible = -2,
  kNoData = -3,
  kFailure = -4
};

// A point of one column, in the user's units.
struct Point {
  Point(Index rows, Index unknowns)
      : x(unknowns), y(rows), basic(Flags::Zero(unknowns + rows)) {}

  VectorXd x, y;
  VectorXd x_low, y_low;  // their low parts in double-double, or else empty
  bool has_basis = false;
  Flags basic;  // of each variable, if it has
};

// How near to the optimum a point is: anywhere, the optimum of a problem with
// other costs, or nearly right.
enum class Nearness { kFar, kNeighbour, kClose };

// One column after one ADMM iteration.
struct Iterate {
  double primal_residual, dual_residual, objective, rho;
};

// Where the answers go. The caller owns the memory, column by column and page
// by page, and leaves null what it does not want.
struct Outputs {
  double* x = nullptr;
  float* x_single = nullptr;
  double* exitflag = nullptr;
  double* objective = nullptr;
  double* gap = nullptr;
  double* dual = nullptr;
  double* iterations = nullptr;
  double* pivots = nullptr;
  double* rho = nullptr;
  double* P = nullptr;  // a column a page, from the page's first block
  bool* basis = nullptr;
  std::vector<Iterate>* history = nullptr;     // one for each column
  std::vector<VectorXd>* P_history = nullptr;  // one for each page
};

// How the columns of a call ended.
struct Tally {
  Index optimal = 0, limit = 0, infeasible = 0, no_data = 0, failure = 0;
  Index single_failure = 0;  // those of the failures whose X is single
  Index coarse_failure = 0;  // those for which X cannot hold the optimum
  Index rank_deficient = 0;  // those for which columns of G count as dependent

  Index total() const {
    return optimal + limit + infeasible + no_data + failure;
  }

  void add(Flag flag) {
    optimal += flag == Flag::kOptimal ? 1 : 0;
    limit += flag == Flag::kLimit ? 1 : 0;
    infeasible += flag == Flag::kInfeasible ? 1 : 0;
    no_data += flag == Flag::kNoData ? 1 : 0;
    failure += flag == Flag::kFailure ? 1 : 0;
  }

  void add(const Tally& other) {
    optimal += other.optimal;
    limit += other.limit;
    infeasible += other.infeasible;
    no_data += other.no_data;
    failure += other.failure;
    single_failure += other.single_failure;
    coarse_failure += other.coarse_failure;
    rank_deficient += other.rank_deficient;
  }
};

}  // namespace admm_gat
