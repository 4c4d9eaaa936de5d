#include "model/problem.h"

#include <cmath>

namespace admm_gat {

Index Problem::nonzeros(Index page) const {
  Index total = 0;
  for (Index j = 0; j < unknowns(); ++j) {
    for_each(j, page, [&](Index /*row*/, double /*entry*/) { ++total; });
  }
  return total;
}

Indices Problem::unused_rows(Index page) const {
  VectorXd h(observations());
  VectorXd w(observations());
  Indices unused;
  const Index distinct = std::max(H.columns(), weights.columns());
  for (Index column = 0; column < std::min(columns, distinct); ++column) {
    H.read(column, page, h);
    weights.read(column, page, w);
    const auto in_use = [&](Index i) { return w[i] > 0 && !std::isnan(h[i]); };
    for (Index i = 0; column == 0 && i < h.size(); ++i) {
      if (!in_use(i)) unused.push_back(i);
    }
    unused.erase(std::remove_if(unused.begin(), unused.end(), in_use),
                 unused.end());
    if (unused.empty()) break;
  }
  return unused;
}

}  // namespace admm_gat
