#include "admm/first_penalty.h"

#include <cmath>

namespace admm_gat {
namespace {

// In powers of two. A longer stride would take a user's steps so far below the
// peak that their matrices look singular.
constexpr int kStride = 8;
constexpr int kFarthest = 128;

}  // namespace

double first_penalty(const std::function<double(double)>& residual) {
  const auto product = [&](int power) {
    return power + 2 * std::log2(residual(std::ldexp(1.0, power)));
  };
  int best = 0;
  double highest = product(best);
  const auto climbs = [&](int step) {
    const double next = product(best + step);
    if (!(next > highest)) return false;
    best += step;
    highest = next;
    return true;
  };

  const int stride = climbs(kStride) ? kStride : -kStride;
  while (climbs(stride)) {
    if (std::abs(best) >= kFarthest) return 1;
  }
  for (int step = kStride / 2; step >= 1; step /= 2) {
    if (!climbs(step)) climbs(-step);
  }
  return std::ldexp(1.0, best);
}

}  // namespace admm_gat
