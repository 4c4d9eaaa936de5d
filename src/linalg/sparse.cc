#include "linalg/sparse.h"

#include <numeric>

namespace admm_gat {

Sparse Sparse::transposed() const {
  Sparse turned(columns(), entries());
  // Entry i + 1 is where row i goes on, and so ends up as its end.
  Indices& next = turned.starts;
  next.assign(rows + 2, 0);
  for (Index p = 0; p < entries(); ++p) ++next[index[p] + 2];
  std::partial_sum(next.begin(), next.end(), next.begin());
  for (Index j = 0; j < columns(); ++j) {
    for_each(j, [&](Index i, double entry) {
      turned.index[next[i + 1]] = static_cast<int>(j);
      turned.value[next[i + 1]++] = entry;
    });
  }
  next.pop_back();
  return turned;
}

Sparse Sparse::with_columns(const Indices& list) const {
  Index room = 0;
  for (const Index j : list) room += length(j);
  Sparse part(rows, room);
  part.starts.reserve(list.size() + 1);
  for (const Index j : list) {
    part.add_column();
    for_each(j, [&](Index i, double entry) { part.add(i, entry); });
  }
  return part;
}

}  // namespace admm_gat
