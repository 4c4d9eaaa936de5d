#include "finish/working_rows.h"

#include "linalg/statistics.h"
#include "model/tolerances.h"

namespace admm_gat {

Index rows_within(double width, Index m, Index n) {
  const Index wanted =
      n + 8 + std::lround(width * std::sqrt(static_cast<double>(m) * n));
  return 3 * wanted > 2 * m ? m : wanted;
}

Index undecided_rows(Index m, Index n, bool all_free) {
  // ADMM is nearer with free unknowns. In a very tall problem, spare rows cost
  // less than another pass over G, unless the tableau is wide.
  const double width = n > 64 ? 0.5 : (m > 20000 ? 3 : (all_free ? 0.6 : 2));
  return rows_within(width, m, n);
}

void WorkingRows::take_constraints() {
  const Column& column = costs_.column();
  const Index m = column.rows();
  const Index first = column.first_constraint();
  const double* left = column.left.data() + column.unknowns();
  const double* right = column.right.data() + column.unknowns();
  for (Index i = 0; i < m; ++i) open_[i] = left[i] < right[i] ? 0 : kInf;
  usable_ = kernels().count_below(open_.data(), m, 0);

  list_.clear();
  for (Index i = first; i < m; ++i) {
    if (!column.uses(i)) continue;
    take(i);
    ++usable_;
  }
}

// A long row is the likelier to be taken. Multiples of the golden ratio follow
// no period of the data.
void WorkingRows::sample(Index wanted) {
  take_constraints();
  const auto row_scale = costs_.design().row_scale();
  std::uint32_t chance = 0;
  for (Index i = 0; i < key_.size(); ++i) {
    chance += 0x9e3779b9;
    key_[i] = chance * row_scale[i] + open_[i];
  }
  take_least_keys(wanted);
}

void WorkingRows::reset(const Point& point, const Residual& residual,
                        Index wanted) {
  const Column& column = costs_.column();
  take_constraints();
  if (point.has_basis) {
    for (Index i = 0; i < column.first_constraint(); ++i) {
      if (!point.basic[column.unknowns() + i] && open_[i] == 0) take(i);
    }
  }
  take_nearest(residual, wanted);
}

void WorkingRows::take(Index i) {
  list_.push_back(i);
  open_[i] = kInf;
}

void WorkingRows::take_least_keys(Index wanted) {
  const Index before = count(list_);
  choose_smallest(key_.data(), key_.size(), std::min(wanted, key_.size()),
                  list_);
  for (Index k = before; k < count(list_); ++k) open_[list_[k]] = kInf;
}

// A long row moves farther for the same change in x, and so counts as nearer.
void WorkingRows::take_nearest(const Residual& residual, Index wanted) {
  const auto row_scale = costs_.design().row_scale();
  for (Index i = 0; i < key_.size(); ++i) {
    const double distance = std::abs(residual.r[i]) * row_scale[i];
    key_[i] = (distance < kNever ? distance : kNever) + open_[i];
  }
  take_least_keys(wanted);
}

Sides WorkingRows::sides(const Residual& residual) const {
  const Column& column = costs_.column();
  return {column.first_constraint(),
          residual.r.data(),
          residual.size.data(),
          4 * Roundoff(costs_.arithmetic()).noise(),
          column.left.data() + column.unknowns(),
          column.right.data() + column.unknowns(),
          costs_.share()};
}

void WorkingRows::freeze(const Residual& residual, VectorXd& y) const {
  kernels().take_sides(sides(residual), y.data());
}

Index WorkingRows::find_crossed(const Residual& residual, const VectorXd& y) {
  if (!any_frozen()) return 0;
  return kernels().check_sides(sides(residual), y.data(), open_.data(),
                               key_.data());
}

void WorkingRows::add_crossed(const Residual& residual, Index wanted) {
  for (Index i = 0; i < costs_.column().first_constraint(); ++i) {
    if (key_[i] != 0) take(i);
  }
  take_nearest(residual, wanted);
}

void WorkingRows::add_blocking(const Residual& residual, const VectorXd& change,
                               Index wanted) {
  for (Index i = 0; i < key_.size(); ++i) {
    const double time = -residual.r[i] / change[i];
    key_[i] = time >= 0 ? std::abs(time) + open_[i] : kInf;
  }
  take_least_keys(wanted);
  take_nearest(residual, wanted);
}

}  // namespace admm_gat
