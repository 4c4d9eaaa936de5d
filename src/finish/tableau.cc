#include "finish/tableau.h"

#include <array>
#include <memory>

#include "linalg/blas.h"

namespace admm_gat {
namespace {

auto arrays(Tableau::Columns& c) {
  return std::array{&c.value,  &c.left, &c.right, &c.price,
                    &c.offset, &c.norm, &c.weight};
}

}  // namespace

void Tableau::reset(const Indices& row_list) {
  const Index n = costs_.column().unknowns();
  stride_ = padded(std::max<Index>(count(row_list), 1));
  for (VectorXd* array : {&rows.value, &rows.low, &rows.high, &rows.slope,
                          &rows.weight, &alpha_}) {
    reserve(*array, stride_);
    array->head(stride_).setZero();
  }
  rows.variable.resize(row_list.size());
  for (Index p = 0; p < height(); ++p) {
    rows.variable[p] = n + row_list[p];
    rows.weight[p] = costs_.weight(rows.variable[p]);
  }
  columns.variable.clear();
  ++revision_;
}

void Tableau::make_room(Index new_width) {
  for (VectorXd* array : arrays(columns)) reserve(*array, padded(new_width));
  reserve(multiplier_, padded(new_width));
  const Index needed = stride_ * new_width + kPadding;
  if (storage_.size() >= needed) return;
  VectorXd larger(needed + (width() > 0 ? needed / 4 : 0));
  void* start = larger.data();
  std::size_t space = larger.size() * sizeof(double);
  auto* T = static_cast<double*>(
      std::align(kPadding * sizeof(double), sizeof(double), start, space));
  std::copy_n(T_, stride_ * width(), T);
  storage_.swap(larger);
  T_ = T;
}

void Tableau::clear_padding() {
  for (Index q = width(); q < padded_width(); ++q) {
    columns.left[q] = columns.right[q] = columns.price[q] = 0;
    columns.norm[q] = 1;
  }
}

void Tableau::swap_columns(Index a, Index b) {
  if (a == b) return;
  matrix().col(a).swap(matrix().col(b));
  std::swap(columns.variable[a], columns.variable[b]);
  for (VectorXd* array : arrays(columns)) std::swap((*array)[a], (*array)[b]);
}

void Tableau::remove_column(Index q) {
  const Index last = width() - 1;
  matrix().col(q) = matrix().col(last);
  columns.variable[q] = columns.variable[last];
  for (VectorXd* array : arrays(columns)) (*array)[q] = (*array)[last];
  columns.variable.pop_back();
  ++revision_;
  clear_padding();
}

// Brings the columns of residuals to the front, and returns their number.
Index Tableau::gather_residual_columns() {
  Index front = 0;
  for (Index q = 0; q < width(); ++q) {
    if (!is_unknown(columns.variable[q])) swap_columns(front++, q);
  }
  return front;
}

// A column g of G is a sum of unit vectors. Those of basic residuals stay as
// they are, and those of nonbasic residuals have their columns in the tableau.
void Tableau::add_unknowns(const Indices& unknowns, const VectorXd& x) {
  const Design& design = costs_.design();
  const Index n = design.unknowns();
  const Index first = width();
  const Index added = count(unknowns);
  make_room(first + added);
  ++revision_;
  const Index k = gather_residual_columns();

  // Row p takes G(source[p], j) * alpha[p], which is zero if p is an unknown.
  source_.resize(height());
  for (Index p = 0; p < height(); ++p) {
    const Index v = rows.variable[p];
    source_[p] = std::max<Index>(v - n, 0);
    alpha_[p] = is_unknown(v) ? 0 : costs_.scale(v);
  }
  reserve(entries_, k * added);
  Eigen::Map<MatrixXd> on_nonbasic(entries_.data(), k, added);
  for (const Index j : unknowns) {
    const Index q = width();
    const double* g = design.G().col(j).data();
    const double unit = design.unit()[j];
    double* const out = T_ + q * stride_;
    for (Index p = 0; p < height(); ++p) {
      out[p] = g[source_[p]] * unit * alpha_[p];
    }
    std::fill(out + height(), out + stride_, 0.0);
    for (Index c = 0; c < k; ++c) {
      const Index v = columns.variable[c];
      on_nonbasic(c, q - first) = g[v - n] * unit * costs_.scale(v);
    }
    columns.variable.push_back(j);
    columns.offset[q] = 0;
    columns.weight[q] = costs_.weight(j);
    place_column(q, x[j] * costs_.scale(j));
  }
  if (k > 0) {
    blas::multiply<double>(1, blas::Op::kPlain, matrix().leftCols(k),
                           on_nonbasic, 1, matrix().rightCols(added));
  }
  clear_padding();
}

void Tableau::place_column(Index q, double value) {
  const SoftCost cost = costs_[columns.variable[q]];
  columns.value[q] = cost.clamp(value);
  columns.left[q] = cost.slope_below(columns.value[q]);
  columns.right[q] = cost.slope_above(columns.value[q]);
  // An equality may give way again. That keeps its y below the wall, however
  // ill-conditioned the basis is.
  if (cost.fixed() && !is_unknown(columns.variable[q])) {
    columns.left[q] = -cost.wall;
    columns.right[q] = cost.wall;
  }
}

void Tableau::exchange(Index p, Index q, double rest) {
  Eigen::Map<MatrixXd> T = matrix();
  const double inverse = 1 / T(p, q);
  // With row p and column q cleared, one rank-one update makes those too.
  alpha_.head(stride_) = T.col(q);
  alpha_[p] = -1;
  T.col(q).setZero();
  T(p, q) = 1;
  const double offset = columns.offset[q];
  columns.offset[q] = 0;
  for (Index c = 0; c < width(); ++c) {
    multiplier_[c] = T(p, c) * inverse;
    T(p, c) = 0;
    columns.offset[c] -= offset * multiplier_[c];
  }
  std::swap(rows.variable[p], columns.variable[q]);
  ++revision_;
  std::swap(rows.weight[p], columns.weight[q]);
  rows.value[p] = columns.value[q];
  place_column(q, rest);
  sweep(alpha_.data());
}

Index Tableau::steepest_column(double tolerance) const {
  return kernels().steepest(columns.price.data(), columns.left.data(),
                            columns.right.data(), columns.norm.data(),
                            padded_width(), tolerance);
}

Index Tableau::loose_column() const {
  for (Index q = 0; q < width(); ++q) {
    if (columns.left[q] == columns.right[q] && columns.value[q] != 0) return q;
  }
  return -1;
}

void Tableau::reprice() { sweep(nullptr); }

void Tableau::sweep(const double* alpha) {
  kernels().sweep({T_, stride_, width(), rows.slope.data(), rows.weight.data(),
                   columns.price.data(), columns.norm.data()},
                  alpha, multiplier_.data());
  for (Index q = 0; q < width(); ++q) {
    columns.price[q] += columns.offset[q];
    columns.norm[q] += columns.weight[q] + 1e-40;
  }
}

}  // namespace admm_gat
