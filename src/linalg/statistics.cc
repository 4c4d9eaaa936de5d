#include "linalg/statistics.h"

#include <algorithm>
#include <cmath>

namespace admm_gat {
namespace {

// Keys up to `sure` number at most `most`; keys up to `enough` number at least
// `wanted`, if so many are finite. The two differ only across a tie.
struct Cut {
  double sure = -1;
  double enough = kLargest;
};

Cut find_cut(const double* key, Index size, Index wanted, Index most) {
  Cut cut;
  if (kernels().count_below(key, size, kLargest) <= most) {
    return {kLargest, kLargest};
  }
  // The first guesses take small keys to be evenly spread; then bisect.
  const double aim = static_cast<double>(wanted + most) / 2;
  double limit = typical_size(key, size) * aim / static_cast<double>(size);
  for (int pass = 0; pass < 24; ++pass) {
    const Index found = kernels().count_below(key, size, limit);
    if (found <= most) cut.sure = limit;
    if (found >= wanted) cut.enough = limit;
    if (cut.sure == cut.enough || limit == 0) break;
    limit *= aim / static_cast<double>(std::max<Index>(found, 1));
    if (cut.sure > 0 && cut.enough < kLargest &&
        (pass > 2 || limit <= cut.sure || limit >= cut.enough)) {
      limit = std::sqrt(cut.sure) * std::sqrt(cut.enough);
    }
  }
  return cut;
}

}  // namespace

void choose_smallest(const double* key, Index size, Index wanted,
                     Indices& chosen) {
  const Index most = wanted + wanted / 4;
  const Cut cut = find_cut(key, size, wanted, most);
  const Index before = count(chosen);
  chosen.resize(before + most + 1);
  Index* const out = chosen.data() + before;
  Index found = 0;
  for (Index i = 0; i < size; ++i) {  // without a branch to mispredict
    out[found] = i;
    found += key[i] <= cut.sure ? 1 : 0;
  }
  for (Index i = 0; i < size && found < wanted; ++i) {
    if (key[i] > cut.sure && key[i] <= cut.enough) out[found++] = i;
  }
  chosen.resize(before + found);
}

}  // namespace admm_gat
