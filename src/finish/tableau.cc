#include "finish/tableau.h"

#include <array>
#include <numeric>

#include "linalg/crew.h"

namespace admm_gat {
namespace {

auto arrays(Tableau::Columns& c) {
  return std::array{&c.value, &c.left, &c.right, &c.weight};
}

// Makes `entry` a member of the list, or none.
void toggle(Indices& list, Index entry) {
  const auto place = std::find(list.begin(), list.end(), entry);
  if (place == list.end()) {
    list.push_back(entry);
  } else {
    list.erase(place);
  }
}

}  // namespace

Tableau::Tableau(const ElasticCosts& costs)
    : costs_(costs),
      T_(costs.arithmetic()),
      price_(costs.arithmetic()),
      alpha_(costs.arithmetic()),
      multiplier_(costs.arithmetic()) {}

void Tableau::reset(const Indices& row_list) {
  const Index n = costs_.column().unknowns();
  T_.reset(count(row_list) + 1);
  for (VectorXd* array :
       {&rows.value, &rows.low, &rows.high, &rows.slope, &rows.weight}) {
    reserve(*array, T_.rows());
    array->head(T_.rows()).setZero();
  }
  alpha_.with_room(T_.rows());
  rows.variable.resize(row_list.size());
  for (Index p = 0; p < height(); ++p) {
    rows.variable[p] = n + row_list[p];
    rows.weight[p] = costs_.weight(rows.variable[p]);
  }
  place_row(height(), {-kInf, kInf, 1});
  columns.variable.clear();
  unknown_rows_.clear();
  residual_columns_.clear();
}

void Tableau::remove_column(Index q) {
  const Index last = width() - 1;
  T_.remove_column(q);
  columns.variable[q] = columns.variable[last];
  for (VectorXd* array : arrays(columns)) (*array)[q] = (*array)[last];
  columns.variable.pop_back();
  std::replace(residual_columns_.begin(), residual_columns_.end(), last, q);
}

// Brings the columns of residuals to the front.
void Tableau::gather_residual_columns() {
  for (Index q = 0, front = 0; q < width(); ++q) {
    if (is_unknown(columns.variable[q]) || front++ == q) continue;
    T_.swap_columns(front - 1, q);
    std::swap(columns.variable[front - 1], columns.variable[q]);
    for (VectorXd* array : arrays(columns)) {
      std::swap((*array)[front - 1], (*array)[q]);
    }
  }
  std::iota(residual_columns_.begin(), residual_columns_.end(), 0);
}

// A column g of G is a sum of unit vectors. Those of basic residuals stay as
// they are, and those of nonbasic residuals have their columns in the tableau.
void Tableau::add_unknowns(const Indices& unknowns, const VectorXd& x) {
  const Design& design = costs_.design();
  const Index n = design.unknowns();
  const Index first = width();
  const Index added = count(unknowns);
  const Index room = padded(first + added);
  for (VectorXd* array : arrays(columns)) reserve(*array, room);
  reserve(norm_, room);
  price_.with_room(room);
  multiplier_.with_room(room);
  gather_residual_columns();
  T_.add_columns(added);

  // Row p takes G(source[p], j) * scale[p], which is zero if p is an unknown.
  double* const scale = alpha_.view().high;
  source_.resize(height());
  for (Index p = 0; p < height(); ++p) {
    const Index v = rows.variable[p];
    source_[p] = std::max<Index>(v - n, 0);
    scale[p] = is_unknown(v) ? 0 : costs_.scale(v);
  }
  const Index k = count(residual_columns_);
  reserve(entries_, k * added);
  Eigen::Map<MatrixXd> on_nonbasic(entries_.data(), k, added);
  for (const Index j : unknowns) {
    const Index q = width();
    const double* g = design.G().col(j).data();
    const double unit = design.unit()[j];
    double* const out = T_.column(q).high;
    for (Index p = 0; p < height(); ++p) {
      out[p] = g[source_[p]] * unit * scale[p];
    }
    for (Index c = 0; c < k; ++c) {
      const Index v = columns.variable[c];
      on_nonbasic(c, q - first) = g[v - n] * unit * costs_.scale(v);
    }
    columns.variable.push_back(j);
    columns.weight[q] = costs_.weight(j);
    place_column(q, x[j] * costs_.scale(j));
  }
  if (k > 0) T_.add_combinations(first, on_nonbasic);
  for (Index q = width(); q < room; ++q) {
    columns.left[q] = columns.right[q] = 0;
    price_.view().set(q, {0, 0});
    norm_[q] = 1;
  }
}

void Tableau::place_column(Index q, double value) {
  const ElasticCost cost = costs_[columns.variable[q]];
  columns.value[q] = cost.clamp(value);
  columns.left[q] = cost.slope_below(columns.value[q]);
  columns.right[q] = cost.slope_above(columns.value[q]);
  // A constraint may give way again. That keeps its y below the penalty,
  // however ill-conditioned the basis is.
  if (!is_unknown(columns.variable[q]) && cost.lower == 0) {
    columns.left[q] = -cost.penalty;
    if (cost.fixed()) columns.right[q] = cost.penalty;
  }
}

void Tableau::exchange(Index p, Index q, double rest) {
  // With row p and column q cleared, one rank-one update makes those too.
  const Split alpha = alpha_.view();
  const Split multiplier = multiplier_.view();
  const DoubleDouble pivot = T_.column(q)[p];
  T_.take_column(q, alpha);
  alpha.set(p, {-1, 0});
  T_.column(q).set(p, {1, 0});
  T_.take_row(p, pivot, multiplier);

  if (is_unknown(rows.variable[p]) != is_unknown(columns.variable[q])) {
    toggle(unknown_rows_, p);
    toggle(residual_columns_, q);
  }
  std::swap(rows.variable[p], columns.variable[q]);
  std::swap(rows.weight[p], columns.weight[q]);
  rows.value[p] = columns.value[q];
  place_column(q, rest);
  sweep(alpha);
}

void Tableau::set_price(Index q, DoubleDouble price) {
  const Split column = T_.column(q);
  column.set(height(), column[height()] + (price - this->price(q)));
  price_.view().set(q, price);
}

Index Tableau::steepest_column(double tolerance) const {
  return kernels().steepest(price_.view().high, columns.left.data(),
                            columns.right.data(), norm_.data(), padded(width()),
                            tolerance);
}

Index Tableau::superbasic_column() const {
  for (Index q = 0; q < width(); ++q) {
    if (columns.left[q] == columns.right[q] && columns.value[q] != 0) return q;
  }
  return -1;
}

void Tableau::reprice() { sweep({}); }

void Tableau::sweep(ConstSplit alpha) {
  in_parts(width(), 4 * (1 + 16384 / T_.rows()), [&](Index first, Index size) {
    Sweep pass = T_.sweep(first, first + size);
    pass.alpha = alpha;
    pass.multiplier = multiplier_.view().from(first);
    pass.slope = rows.slope.data();
    pass.price = price_.view().from(first);
    pass.weight = rows.weight.data();
    pass.norm = norm_.data() + first;
    products(T_.arithmetic()).sweep(pass);
  });
  norm_.head(width()).array() +=
      columns.weight.head(width()).array() + kSmallest;
}

}  // namespace admm_gat
