// The options, with their defaults.
#pragma once

#include <optional>

#include "model/array.h"

namespace admm_gat {

enum class Balance { kOff, kRho, kFull };

struct BalanceRule {
  Balance adapt = Balance::kFull;
  double factor = 2;  // the paper's tau
  double ratio = 10;  // the paper's mu
};

// For tests, which must reach every path with small problems. The last is the
// sparse path without a tableau to fall back on.
enum class ForcedPath { kNone, kTableau, kLarge, kSparse, kSparseOnly };

// What an earlier call left in its `info`.
struct WarmStart {
  Array x, dual, basis, rho, P;
};

struct Settings {
  static constexpr double kTolerance = 1e-8;
  static constexpr double kSingleTolerance = 1e-4;

  double tolerance = kTolerance;
  Index max_iterations = 1000;
  double time_limit = kInf;
  bool polish = true;
  BalanceRule balance;
  Array rho, P;  // empty: automatic
  Array x0;
  std::optional<WarmStart> warm_start;
  Index threads = 0;  // 0: all cores
  bool history = false;
  ForcedPath forced_path = ForcedPath::kNone;

  // Penalties from the user are in the user's units, so ADMM then runs on the
  // data as given, as in the paper.
  bool own_penalties() const { return !rho.empty() || !P.empty(); }
};

}  // namespace admm_gat
