#include "normal/pattern.h"

#include <cmath>

#include "linalg/memory.h"
#include "normal/order.h"

namespace admm_gat {
namespace {

// LAPACK is about so many times as fast as a sparse factorisation.
constexpr double kDenseSpeed = 4;

// That of M' M, with so many dense columns after those of M; or none, if it
// has so many entries that its factor will be all but full.
Triangle triangle_of(const Sparse& M, const Sparse& by_rows, Index dense,
                     Watch& watch) {
  const Index n = M.columns();
  const Index size = n + dense;
  Triangle K;
  K.starts.reserve(size + 1);
  K.rows.reserve(M.entries() + size);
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
      M.for_each(j, [&](Index i, double /*entry*/) {
        for (Index p = by_rows.starts[i + 1] - 1; by_rows.index[p] > j; --p) {
          if (std::exchange(seen_in[by_rows.index[p]], j) == j) continue;
          K.rows.push_back(by_rows.index[p]);
        }
      });
    }
    std::sort(K.rows.begin() + K.starts[j], K.rows.end());
    for (Index d = std::max(n, j + 1); d < size; ++d) K.rows.push_back(d);
    K.starts.push_back(count(K.rows));
    if (count(K.rows) / size > 4 + size / 6) return {};
  }
  return K;
}

Indices long_rows_of(const Sparse& by_rows) {
  const Index n = by_rows.rows;
  const double longest = 100 + 4 * std::sqrt(n);
  Indices list;
  for (Index i = 0; i < by_rows.columns(); ++i) {
    if (by_rows.length(i) > longest) list.push_back(i);
  }
  return 20 * count(list) < n ? list : Indices();
}

}  // namespace

Pattern::Pattern(MatrixXd M)
    : by_columns(M.rows(), 0),
      dense(std::move(M)),
      place(first_numbers(dense.cols())) {
  by_rows = by_columns.transposed();
  make_dense_factor();
}

Pattern::Pattern(Sparse M, Watch& watch) : place(M.columns()) {
  Indices source = set_dense_apart(M);
  by_columns = std::move(M);
  by_rows = by_columns.transposed();
  const Index sparse = by_columns.columns();
  const Indices long_rows = long_rows_of(by_rows);
  if (!long_rows.empty()) stretch(long_rows, watch);
  source.insert(source.begin() + sparse, by_columns.columns() - sparse, -1);

  triangle = triangle_of(by_columns, by_rows, dense.cols(), watch);
  Ordering ordering = has_dense_factor() ? Ordering() : order_of(triangle);
  if (has_dense_factor() ||
      kDenseSpeed * ordering.flops > std::pow(size(), 3) / 3) {
    make_dense_factor();
  } else {
    // A value, and at worst an index or the padding of a supernode.
    require_memory(kFactor, 2 * sizeof(double) * ordering.entries);
    if (!std::is_sorted(ordering.order.begin(), ordering.order.end())) {
      cut_in_two(triangle, by_columns.columns(), ordering);
      rearrange(ordering.order, source);
      triangle = triangle_of(by_columns, by_rows, dense.cols(), watch);
    }
    entries = ordering.entries;
    flops = ordering.flops;
    cut = ordering.cut;
  }
  for (Index k = 0; k < size(); ++k) {
    if (source[k] >= 0) place[source[k]] = k;
  }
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

// Columns that are eliminated together go into one piece, or else the pieces
// would join all parts of the matrix to each other.
void Pattern::stretch(const Indices& long_rows, Watch& watch) {
  const Index n = by_columns.columns();
  const Index width = std::max<Index>(32, count(long_rows));
  const auto without_long_rows = [&](const auto& start_row) {
    Sparse result(n, 2 * by_rows.entries());
    auto next = long_rows.begin();
    for (Index i = 0; i < rows(); ++i) {
      result.add_column();
      if (next != long_rows.end() && *next == i) {
        start_row(result, next++ - long_rows.begin());
      } else {
        by_rows.for_each(i,
                         [&](Index j, double entry) { result.add(j, entry); });
      }
    }
    return result;
  };
  const Sparse rest = without_long_rows([](Sparse& /*rows*/, Index /*k*/) {});
  const Triangle K = triangle_of(rest.transposed(), rest, 0, watch);
  if (K.size() == 0) return;
  const Indices order = order_of(K).order;
  const Sparse sorted = by_rows.with_columns(long_rows)
                            .transposed()
                            .with_columns(order)
                            .transposed();

  // Piece l of long row k is followed by link first_link[k] + l.
  Indices first_link{n};
  for (Index k = 0; k < sorted.columns(); ++k) {
    first_link.push_back(first_link[k] + (sorted.length(k) - 1) / width);
  }
  const auto add_piece = [&](Sparse& result, Index k, Index l = 0) {
    const Index start = sorted.starts[k] + l * width;
    const Index end = std::min(start + width, sorted.starts[k + 1]);
    for (Index p = start; p < end; ++p) {
      result.add(order[sorted.index[p]], sorted.value[p]);
    }
    if (l > 0) result.add(first_link[k] + l - 1, 1);
    if (end < sorted.starts[k + 1]) result.add(first_link[k] + l, -1);
  };
  Sparse stretched = without_long_rows(add_piece);
  for (Index k = 0; k < sorted.columns(); ++k) {
    const Index links = first_link[k + 1] - first_link[k];
    for (Index l = 1; l <= links; ++l) {
      stretched.add_column();
      add_piece(stretched, k, l);
      pieces.push_back({long_rows[k], static_cast<double>(links + 1)});
    }
  }
  stretched.rows = first_link.back();
  by_columns = stretched.transposed();
  by_rows = by_columns.transposed();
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

void Pattern::make_dense_factor() {
  triangle = {};
  entries = std::pow(size(), 2) / 2;
  flops = std::pow(size(), 3) / 3 / kDenseSpeed;
  require_memory(kFactor, 2 * sizeof(double) * entries);
}

}  // namespace admm_gat
