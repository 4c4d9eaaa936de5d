#include "finish/working_columns.h"

namespace admm_gat {
namespace {

// How many columns come in at a time. Half as many idle ones may stay.
Index intake(Index rows) { return 16 + rows / 24; }

}  // namespace

// Moves the `size` least keys to the front.
void WorkingColumns::keep_first(Index size) {
  if (size >= count(ranked_)) return;
  std::nth_element(ranked_.begin(), ranked_.begin() + size, ranked_.end());
}

bool WorkingColumns::takes_all() const {
  return inside_.size() <= intake(0) ||
         (costs_.all_free() && inside_.size() <= costs_.column().rows());
}

void WorkingColumns::thin_out(VectorXd& x) {
  const Column& column = costs_.column();
  const bool fits_wide =
      column.first_constraint() > 0 && column.unknowns() > column.rows();
  const Index most = column.rows() / (fits_wide ? 2 : 1);
  if (column.unknowns() <= most) return;
  ranked_.clear();
  for (Index j = 0; j < x.size(); ++j) {
    const Cost cost = column.cost(j);
    const double distance = std::abs(x[j] - cost.nearest_breakpoint(x[j]));
    if (distance > 0) ranked_.emplace_back(-distance * costs_.scale(j), j);
  }
  keep_first(most);
  for (Index k = most; k < count(ranked_); ++k) {
    const Index j = ranked_[k].second;
    x[j] = column.cost(j).nearest_breakpoint(x[j]);
  }
}

void WorkingColumns::add_promising(Vertex& vertex, const VectorXd& x,
                                   Indices& list) {
  const Index n = x.size();
  if (count(list) == n) return;
  seeded_ = true;
  inside_.setZero();
  for (const Index j : list) inside_[j] = true;
  rank_outsiders(vertex, x, -kInf);
  const Index size =
      std::min(intake(std::min(n, costs_.column().rows())) / 2, count(ranked_));
  keep_first(size);
  for (Index k = 0; k < size; ++k) list.push_back(ranked_[k].second);
}

Index WorkingColumns::pivots_a_round() const {
  const bool complete = tableau_.width() == costs_.column().unknowns();
  return complete ? 100 + 8 * tableau_.width() : 60;
}

bool WorkingColumns::renew(Vertex& vertex, const VectorXd& x,
                           double tolerance) {
  if (std::exchange(seeded_, false) &&
      tableau_.steepest_column(tolerance) >= 0) {
    return true;
  }
  ranked_.clear();
  // There are as many basic unknowns as columns of residuals.
  if (tableau_.width() < x.size()) {
    mark_insiders();
    rank_outsiders(vertex, x, tolerance);
  }
  if (ranked_.empty()) {
    return tableau_.steepest_column(tolerance) >= 0 ||
           tableau_.superbasic_column() >= 0;
  }
  const Index size = intake(tableau_.height());
  keep_first(size);
  list_.clear();
  for (Index k = 0; k < std::min(size, count(ranked_)); ++k) {
    list_.push_back(ranked_[k].second);
  }
  drop_idle(size / 2);
  tableau_.add_unknowns(list_, x);
  tableau_.reprice();
  vertex.write_prices();
  return true;
}

void WorkingColumns::mark_insiders() {
  inside_.setZero();
  for (const Indices* part :
       {&tableau_.rows.variable, &tableau_.columns.variable}) {
    for (const Index v : *part) {
      if (tableau_.is_unknown(v)) inside_[v] = true;
    }
  }
}

// Lists those whose scaled gain is above `least`.
void WorkingColumns::rank_outsiders(Vertex& vertex, const VectorXd& x,
                                    double least) {
  list_.clear();
  for (Index j = 0; j < x.size(); ++j) {
    if (!inside_[j]) list_.push_back(j);
  }
  vertex.compute_prices(list_);
  const Column& column = costs_.column();
  gains_.resize(x.size());
  kernels().gains({x.size(), column.left.data(), column.right.data(),
                   column.lower.data(), column.upper.data(), costs_.share()},
                  x.data(), vertex.prices(), costs_.design().unit().data(),
                  gains_.data());
  const double limit = least * costs_.slope();
  ranked_.clear();
  for (const Index j : list_) {
    if (gains_[j] > limit) ranked_.emplace_back(-gains_[j], j);
  }
}

// Idle columns are those of unknowns that cannot gain. The ones that come
// nearest to it stay.
void WorkingColumns::drop_idle(Index kept) {
  const Tableau::Columns& columns = tableau_.columns;
  ranked_.clear();
  for (Index q = 0; q < tableau_.width(); ++q) {
    const double price = tableau_.price(q).high;
    const double loss =
        std::min(columns.right[q] - price, price - columns.left[q]);
    if (tableau_.is_unknown(columns.variable[q]) && loss > 0) {
      ranked_.emplace_back(loss / std::sqrt(tableau_.norm(q)), q);
    }
  }
  if (count(ranked_) <= kept) return;
  keep_first(kept);
  // From the back, since a removal moves the last column.
  std::sort(ranked_.begin() + kept, ranked_.end(),
            [](const auto& a, const auto& b) { return a.second > b.second; });
  for (Index k = kept; k < count(ranked_); ++k) {
    tableau_.remove_column(ranked_[k].second);
  }
}

}  // namespace admm_gat
