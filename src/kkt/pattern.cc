#include "kkt/pattern.h"

#include <cmath>

#include "kkt/order.h"
#include "linalg/memory.h"

namespace admm_gat {
namespace {

// LAPACK is about so many times as fast as a factorisation by supernodes, and
// that as many times as one with a border.
constexpr double kSpeedRatio = 4;

// So much work for each entry of M is hardly seen beside the products with it.
constexpr double kSlightWork = 50;

// Longer rows than this are sums, and not differences or splines.
constexpr Index kStencil = 16;

// One way to eliminate. The nodes are the sparse columns, the dense ones, and
// the rows of the border. Without a triangle it is dense.
struct Elimination {
  Indices border;
  Triangle triangle;
  Ordering ordering;
  double work = kInf;
};

// What is left once all rows but the border are eliminated; or nothing, if it
// has so many entries that its factor will be all but full.
Triangle triangle_of(const Pattern& M, const Indices& border, Watch& watch) {
  const Sparse& by_rows = M.by_rows;
  const Index n = M.by_columns.columns();
  const Index size = M.columns() + count(border);
  Indices node(border.empty() ? 0 : M.rows(), -1);
  for (Index k = 0; k < count(border); ++k) node[border[k]] = M.columns() + k;

  Triangle K;
  K.starts.reserve(size + 1);
  K.rows.reserve(M.by_columns.entries() + size);
  Indices seen_in(n, -1);
  for (Index j = 0; j < size; ++j) {
    if (j % 256 == 0) watch.check();
    if (K.rows.size() + size > K.rows.capacity()) {
      const auto room = static_cast<double>(2 * (K.rows.size() + size));
      require_memory(kFactor, 4 * room * sizeof(double));
      K.rows.reserve(static_cast<std::size_t>(room));
    }
    K.rows.push_back(j);
    if (j < n) {
      M.by_columns.for_each(j, [&](Index i, double /*entry*/) {
        if (!node.empty() && node[i] >= 0) return K.rows.push_back(node[i]);
        for (Index p = by_rows.starts[i + 1] - 1; by_rows.index[p] > j; --p) {
          if (std::exchange(seen_in[by_rows.index[p]], j) == j) continue;
          K.rows.push_back(by_rows.index[p]);
        }
      });
    }
    for (Index d = std::max(n, j + 1); d < (j < n ? M.columns() : size); ++d) {
      if (j < M.columns()) K.rows.push_back(d);
    }
    std::sort(K.rows.begin() + K.starts[j], K.rows.end());
    K.starts.push_back(count(K.rows));
    if (count(K.rows) / size > 4 + size / 6) return {};
  }
  return K;
}

Elimination all_dense(Index size) {
  const double flops = std::pow(size, 3) / 3;
  return {{},
          {},
          {first_numbers(size), std::pow(size, 2) / 2, flops},
          flops / kSpeedRatio};
}

Elimination with_border(const Pattern& M, Indices border, Watch& watch) {
  Triangle K = triangle_of(M, border, watch);
  if (K.size() == 0) return {};
  Ordering ordering = order_of(K);
  if (!border.empty()) {
    for (const Index last : {M.columns(), M.by_columns.columns()}) {
      std::stable_partition(ordering.order.begin(), ordering.order.end(),
                            [last](Index k) { return k < last; });
    }
    count_factor(K, ordering);
  }
  const double work = ordering.flops * (border.empty() ? 1 : kSpeedRatio);
  return {std::move(border), std::move(K), std::move(ordering), work};
}

Indices rows_longer_than(const Sparse& by_rows, Index length) {
  Indices list;
  for (Index i = 0; i < by_rows.columns(); ++i) {
    if (by_rows.length(i) > length) list.push_back(i);
  }
  return list;
}

// Ever more rows are tried in the border, until the work is slight. A row that
// is not there costs at least the dense factor of its own columns.
Elimination cheapest(const Pattern& M, Pattern::Border choice, Watch& watch) {
  const Index n = M.by_columns.columns();
  const bool narrow = choice == Pattern::Border::kNarrow;
  const auto very_long = static_cast<Index>(100 + 4 * std::sqrt(n));
  Elimination best = all_dense(M.columns());
  const auto consider = [&](Indices border) {
    Elimination other = with_border(M, std::move(border), watch);
    if (other.work < best.work) best = std::move(other);
  };

  const Indices longest = rows_longer_than(M.by_rows, very_long);
  consider(20 * count(longest) < n ? longest : Indices());
  Index tried = count(best.border);
  for (const Index length : {kStencil, Index{1}}) {
    if (narrow || best.work < kSlightWork * M.by_rows.entries()) break;
    Indices border = rows_longer_than(M.by_rows, length);
    if (count(border) == tried || count(border) >= n) continue;
    tried = count(border);
    consider(std::move(border));
  }
  return best;
}

}  // namespace

Pattern::Pattern(MatrixXd M)
    : by_columns(M.rows(), 0),
      dense(std::move(M)),
      place(first_numbers(dense.cols())) {
  by_rows = by_columns.transposed();
  const Elimination only = all_dense(columns());
  entries = only.ordering.entries;
  flops = only.ordering.flops;
  work = only.work;
  require_memory(kFactor, 2 * sizeof(double) * entries);
}

Pattern::Pattern(Sparse M, Border choice, Watch& watch) : place(M.columns()) {
  Indices source = set_dense_apart(M);
  by_columns = std::move(M);
  by_rows = by_columns.transposed();

  Elimination best = cheapest(*this, choice, watch);
  Ordering& ordering = best.ordering;
  // A value, and at worst an index or the padding of a supernode.
  require_memory(kFactor, 2 * sizeof(double) * ordering.entries);
  for (const Index k : ordering.order) {
    if (k >= columns()) border.push_back(best.border[k - columns()]);
  }
  if (border.empty()) triangle = std::move(best.triangle);
  if (triangle.size() > 0) cut_in_two(triangle, by_columns.columns(), ordering);
  if (!std::is_sorted(ordering.order.begin(), ordering.order.end())) {
    rearrange(ordering.order, source);
    if (border.empty()) triangle = triangle_of(*this, border, watch);
  }
  entries = ordering.entries;
  flops = ordering.flops;
  work = best.work;
  cut = ordering.cut;
  for (Index k = 0; k < columns(); ++k) place[source[k]] = k;
}

// Returns the columns of M in their new order.
Indices Pattern::set_dense_apart(Sparse& M) {
  Indices source = first_numbers(M.columns());
  const auto first_dense =
      std::stable_partition(source.begin(), source.end(),
                            [&](Index j) { return 2 * M.length(j) <= M.rows; });
  dense.setZero(M.rows, source.end() - first_dense);
  for (Index d = 0; d < dense.cols(); ++d) {
    M.for_each(first_dense[d],
               [&](Index i, double entry) { dense(i, d) = entry; });
  }
  if (dense.cols() > 0) M = M.with_columns({source.begin(), first_dense});
  return source;
}

// The dense columns stay last.
void Pattern::rearrange(const Indices& order, Indices& source) {
  Indices list;
  std::copy_if(order.begin(), order.end(), std::back_inserter(list),
               [&](Index k) { return k < by_columns.columns(); });
  by_columns = by_columns.with_columns(list);
  by_rows = by_columns.transposed();
  for (Index& k : list) k = source[k];
  std::copy(list.begin(), list.end(), source.begin());
}

}  // namespace admm_gat
