#include "finish/misses.h"

#include <optional>
#include <tuple>

namespace admm_gat {

Miss Misses::worst() const {
  Miss worst = Miss::kRounding;
  std::optional<double> data;
  const PlainCosts plain = costs_.plain();
  for (Index p = 0; p < tableau_.height(); ++p) {
    if (plain.has(tableau_.rows.variable[p]) || excess(p) == 0) continue;
    if (!data) data = costs_.design().data_size(costs_.column());
    worst = std::max(worst, miss_of(p, *data));
  }
  return worst;
}

// Redundant equations disagree by the rounding of their largest h, and phase 1
// may leave that with the smallest. This makes it cheaper to miss the one that
// has most room. False if none has enough.
bool Misses::pass_on() {
  const double data = costs_.design().data_size(costs_.column());
  Index p = 0;
  while (miss_of(p, data) != Miss::kTooLarge) ++p;
  const Index missed = tableau_.rows.variable[p];
  Index taker = -1;
  double most_room = excess(p);
  for (const Index q : tableau_.residual_columns()) {
    const Index v = tableau_.columns.variable[q];
    if (costs_.plain().has(v)) continue;
    const double room =
        std::abs(tableau_(p, q)) * promise_.most_miss(vertex_.terms(v), data);
    if (room > most_room) std::tie(taker, most_room) = std::pair(q, room);
  }
  if (taker < 0 || tableau_.is_unknown(missed)) return false;
  // Each constraint takes a miss once at most, so this ends.
  double& share = costs_.penalty_share(tableau_.columns.variable[taker]);
  if (share < 1) return false;
  share = costs_.penalty_share(missed) *
          std::min(std::abs(tableau_(p, taker)), 1.0) / 2;
  return true;
}

// `data` is the Design's data_size.
Miss Misses::miss_of(Index p, double data) const {
  const Index v = tableau_.rows.variable[p];
  const double miss = excess(p);
  if (miss == 0 || miss <= vertex_.noise(p)) return Miss::kRounding;
  if (tableau_.is_unknown(v)) return Miss::kTooLarge;
  const double size = vertex_.terms(v);
  if (!(miss <= promise_.most_miss(size, data))) return Miss::kTooLarge;
  return miss > promise_.rounding_miss(size, data) ? Miss::kTolerable
                                                   : Miss::kRounding;
}

double Misses::excess(Index p) const {
  const double value = tableau_.rows.value[p];
  return std::abs(value - costs_[tableau_.rows.variable[p]].clamp(value));
}

}  // namespace admm_gat
