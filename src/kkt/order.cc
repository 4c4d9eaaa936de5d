#include "kkt/order.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace admm_gat {
namespace {

// A smaller factor is made before a second thread is of use.
constexpr double kLeastToCut = 3e4;
// The most that a cut may multiply the flops by.
constexpr double kMostGrowth = 1.5;

// Both triangles of K.
class Graph {
 public:
  explicit Graph(const Triangle& K) : K_(K), starts_(K.size() + 2) {
    for (const Index i : K.rows) ++starts_[i + 2];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    columns_.resize(K.rows.size());
    for (Index j = 0; j < K.size(); ++j) {
      for (Index p = K.starts[j]; p < K.starts[j + 1]; ++p) {
        columns_[starts_[K.rows[p] + 1]++] = j;
      }
    }
  }

  template <typename Visit>
  void for_each_neighbour(Index j, Visit visit) const {
    for (Index p = starts_[j]; p < starts_[j + 1] - 1; ++p) visit(columns_[p]);
    for (Index p = K_.starts[j] + 1; p < K_.starts[j + 1]; ++p) {
      visit(K_.rows[p]);
    }
  }

 private:
  const Triangle& K_;
  Indices starts_, columns_;  // of each row
};

// The first `size` columns by their distance from one, and then those that it
// does not reach.
Indices breadth_first(const Graph& graph, Index size, Index start) {
  Indices queue;
  Flags seen = Flags::Zero(size);
  const auto reach = [&](Index j) {
    if (j < size && !std::exchange(seen[j], true)) queue.push_back(j);
  };
  reach(start);
  for (Index k = 0, unseen = 0; k < size; ++k) {
    while (k == count(queue)) reach(unseen++);
    graph.for_each_neighbour(queue[k], reach);
  }
  return queue;
}

enum class Side : char { kFirst, kSecond, kSeam };
using Parts = std::vector<Side>;

// The seam is what the first half of a sweep touches of the second.
Parts sides_of(const Graph& graph, Index size, const Indices& sweep) {
  Parts sides(size, Side::kSeam);
  const Index middle = count(sweep) / 2;
  for (Index k = 0; k < count(sweep); ++k) {
    sides[sweep[k]] = k < middle ? Side::kFirst : Side::kSecond;
  }
  for (Index k = 0; k < middle; ++k) {
    graph.for_each_neighbour(sweep[k], [&](Index i) {
      if (sides[i] == Side::kSecond) sides[i] = Side::kSeam;
    });
  }
  return sides;
}

Index count_of(const Parts& sides, Side side) {
  return std::count(sides.begin(), sides.end(), side);
}

// Each row of L is a union of paths in the elimination tree.
void count_factor(const Graph& graph, Ordering& ordering) {
  const Index n = count(ordering.order);
  Indices place(n);
  for (Index k = 0; k < n; ++k) place[ordering.order[k]] = k;
  Indices parent(n, -1);
  Indices reached(n, -1);
  VectorXd lengths = VectorXd::Ones(n);
  for (Index row = 0; row < n; ++row) {
    graph.for_each_neighbour(ordering.order[row], [&](Index i) {
      for (Index j = place[i]; j < row && reached[j] != row; j = parent[j]) {
        if (parent[j] < 0) parent[j] = row;
        reached[j] = row;
        ++lengths[j];
      }
    });
  }
  ordering.entries = lengths.sum();
  ordering.flops = lengths.squaredNorm();
}

}  // namespace

// A band, or anything else that hardly fills, needs no search for an order.
Ordering order_of(const Triangle& K) {
  Indices first = first_numbers(K.size());
  for (Index j = K.size() - 1; j >= 0; --j) {
    for (Index p = K.starts[j]; p < K.starts[j + 1]; ++p) first[K.rows[p]] = j;
  }
  double envelope = 0;
  for (Index i = 0; i < K.size(); ++i) envelope += i - first[i] + 1;
  if (envelope > 1.2 * count(K.rows)) return fill_reducing_order(K);
  return {first_numbers(K.size()), envelope, envelope * envelope / K.size()};
}

void count_factor(const Triangle& K, Ordering& ordering) {
  count_factor(Graph(K), ordering);
}

// The user's own order is often the best sweep, as in an image.
void cut_in_two(const Triangle& K, Index sparse, Ordering& ordering) {
  if (ordering.entries < kLeastToCut || sparse < 2) return;
  const Graph graph(K);
  Parts sides = sides_of(graph, K.size(), first_numbers(sparse));
  const bool is_band =
      std::is_sorted(ordering.order.begin(), ordering.order.end());
  if (!is_band) {
    const Index far = breadth_first(graph, sparse, 0).back();
    Parts other = sides_of(graph, K.size(), breadth_first(graph, sparse, far));
    if (count_of(other, Side::kSeam) < count_of(sides, Side::kSeam)) {
      sides.swap(other);
    }
  }
  const double of_seam = std::pow(count_of(sides, Side::kSeam), 3);
  const double most_flops = kMostGrowth * ordering.flops - of_seam;
  if (most_flops < ordering.flops) return;

  Ordering halved = ordering;
  halved.cut = {count_of(sides, Side::kFirst), count_of(sides, Side::kSecond)};
  std::stable_sort(halved.order.begin(), halved.order.end(),
                   [&](Index a, Index b) { return sides[a] < sides[b]; });
  // A band is eliminated from both ends.
  const auto second = halved.order.begin() + halved.cut.first;
  if (is_band) std::reverse(second, second + halved.cut.second);
  count_factor(graph, halved);
  if (halved.cut.second > 0 && halved.flops <= most_flops) ordering = halved;
}

}  // namespace admm_gat
