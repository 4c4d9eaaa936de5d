#include "finish/vertex.h"

#include <array>
#include <utility>

#include "linalg/statistics.h"

namespace admm_gat {
namespace {

constexpr int kMostRefinements = 6;

// Refinement ends with the step that corrects a relative error below this.
double last_error(bool extended) { return extended ? 4 * kEps : 1e-13; }

}  // namespace

Vertex::Vertex(const ScaledCosts& costs, Tableau& tableau, Index rows,
               Index unknowns)
    : costs_(costs),
      tableau_(tableau),
      n_(unknowns),
      residual_(rows),
      t_(unknowns),
      in_basis_(unknowns) {}

void Vertex::reset(Point& point, bool extended) {
  point_ = &point;
  extended_ = extended;
  h_ = &costs_.column().h;
  t_.setZero();
}

void Vertex::compute_residual() {
  const Design& design = costs_.design();
  const VectorXd& h = *h_;
  residual_.compute(design, h, point_->x);
  if (!extended_) return;
  Vec<long double> r = h.cast<long double>();
  for (Index j = 0; j < n_; ++j) {
    const long double x = point_->x[j];
    if (x != 0) r -= x * design.G().col(j).cast<long double>();
  }
  residual_.r = r.cast<double>();
}

void Vertex::compute_prices(const Indices& unknowns) {
  const Design& design = costs_.design();
  if (!extended_) {
    kernels().dots(design.columns(unknowns), point_->y.data(), t_.data(),
                   nullptr);
    return;
  }
  for (const Index j : unknowns) {
    t_[j] = static_cast<double>(design.G().col(j).cast<long double>().dot(
        point_->y.cast<long double>()));
  }
}

void Vertex::list_basis() {
  if (std::exchange(listed_, tableau_.revision()) == tableau_.revision()) {
    return;
  }
  unknown_rows_.clear();
  for (Index p = 0; p < tableau_.height(); ++p) {
    if (tableau_.rows.variable[p] < n_) unknown_rows_.push_back(p);
  }
  residual_columns_.clear();
  for (Index q = 0; q < tableau_.width(); ++q) {
    if (tableau_.columns.variable[q] >= n_) residual_columns_.push_back(q);
  }
  const Index size = std::max(tableau_.padded_height(), tableau_.width());
  for (VectorXd* work : {&error_, &correction_, &unused_}) reserve(*work, size);
}

void Vertex::read_x() {
  list_basis();
  for (const Index p : unknown_rows_) {
    const Index j = tableau_.rows.variable[p];
    point_->x[j] = costs_.user_value(j, tableau_.rows.value[p]);
  }
  for (Index q = 0; q < tableau_.width(); ++q) {
    const Index j = tableau_.columns.variable[q];
    if (j < n_) point_->x[j] = costs_.user_value(j, tableau_.columns.value[q]);
  }
}

void Vertex::read_basis() {
  point_->has_basis = true;
  point_->basic.head(n_).setZero();
  point_->basic.tail(costs_.design().rows()).setOnes();
  for (const Index v : tableau_.rows.variable) point_->basic[v] = true;
  for (const Index v : tableau_.columns.variable) point_->basic[v] = false;
}

void Vertex::write_rows() {
  list_basis();
  list_.clear();
  for (const Index p : unknown_rows_) {
    list_.push_back(tableau_.rows.variable[p]);
  }
  compute_prices(list_);
  const Column& column = costs_.column();
  for (Index p = 0; p < tableau_.height(); ++p) {
    const Index v = tableau_.rows.variable[p];
    const double value =
        (v < n_ ? point_->x[v] : residual_.r[v - n_]) * costs_.scale(v);
    const double price = v < n_ ? t_[v] : point_->y[v - n_];
    tableau_.rows.value[p] = value;
    if (column.is_plain_residual(v)) {
      // Its y is of its side already. Indexing spares a branch on a random
      // sign.
      const std::array<double, 2> slope = {column.left[v], column.right[v]};
      constexpr std::array<double, 3> kEnds = {-kInf, 0, kInf};
      const double lean = costs_.seeking_feasibility()
                              ? value
                              : 2 * price - (slope[0] + slope[1]);
      const int side = lean < 0 ? 0 : 1;
      tableau_.place_row(
          p, {kEnds[side], kEnds[side + 1],
              costs_.share() * slope[side] * costs_.price_scale(v)});
    } else {
      tableau_.place_row(p, costs_[v].at(value, price * costs_.price_scale(v)));
    }
  }
}

// The residual of a nonbasic row should be zero. Whatever it is instead, its
// column of the tableau shares out among the basic variables.
bool Vertex::locate() {
  Tableau::Rows& rows = tableau_.rows;
  read_x();
  for (int pass = 0; pass < kMostRefinements; ++pass) {
    compute_residual();
    double error = 0;
    double size = 0;
    bool each_row =
        true;  // is exact on its own scale, which may be far smaller
    for (const Index q : residual_columns_) {
      const Index v = tableau_.columns.variable[q];
      error_[q] = residual_.r[v - n_] * costs_.scale(v);
      error = std::max(error, std::abs(error_[q]));
      size = std::max(size, residual_.size[v - n_] * costs_.scale(v));
      each_row = each_row && std::abs(residual_.r[v - n_]) <=
                                 last_error(extended_) * residual_.size[v - n_];
    }
    // If the nudges were all there was to x, refining would only shrink them.
    if (pass == 0 && error > 1e-6 * size && !unknown_rows_.empty()) {
      for (const Index p : unknown_rows_) point_->x[rows.variable[p]] = 0;
      continue;
    }
    kernels().residual(tableau_.view(residual_columns_), error_.data(), nullptr,
                       correction_.data(), unused_.data());
    for (Index p = 0; p < tableau_.height(); ++p) {
      const Index v = rows.variable[p];
      const double value = v < n_ ? point_->x[v] : residual_.r[v - n_];
      rows.value[p] = value * costs_.scale(v) - correction_[p];
    }
    for (const Index p : unknown_rows_) {
      const Index j = rows.variable[p];
      point_->x[j] -= correction_[p] * costs_.design().unit()[j];
    }
    if (each_row || (pass >= 3 && error <= last_error(extended_) * size)) {
      return true;
    }
  }
  return false;
}

bool Vertex::is_feasible(double tolerance) {
  const Column& column = costs_.column();
  column.confine(point_->x);
  compute_residual();
  for (Index i = column.first_equality(); i < column.rows(); ++i) {
    if (column.row_cost(i).fixed() &&
        !(std::abs(residual_.r[i]) <= tolerance * residual_.size[i])) {
      return false;
    }
  }
  return true;
}

void Vertex::absorb_infeasibility() {
  const Column& column = costs_.column();
  absorbed_h_ = *h_;
  h_ = &absorbed_h_;
  for (Index i = column.first_equality(); i < column.rows(); ++i) {
    if (column.row_cost(i).fixed()) absorbed_h_[i] -= residual_.r[i];
  }
}

bool Vertex::is_nearly_singular() {
  list_basis();
  double largest = 0;  // entry of the inverse
  for (const Index p : unknown_rows_) {
    if (!costs_.column().cost(tableau_.rows.variable[p]).free()) continue;
    for (const Index q : residual_columns_) {
      largest = std::max(largest, std::abs(tableau_(p, q)));
    }
  }
  // The scaled rows that make up the basis are about this long.
  const double length = std::sqrt(static_cast<double>(n_) /
                                  static_cast<double>(costs_.design().rows()));
  return largest * length * kDependent > 1;
}

double Vertex::magnitude() const {
  double total = 0;
  Index terms = 0;
  const auto add = [&](Index v) {
    total += residual_.size[v - n_] * costs_.scale(v);
    ++terms;
  };
  // The rows that fix the vertex are the least likely to be outliers.
  for (const Index v : tableau_.columns.variable) {
    if (v >= n_) add(v);
  }
  for (Index p = 0; p < tableau_.height() && terms < 8; ++p) {
    if (tableau_.rows.variable[p] >= n_) add(tableau_.rows.variable[p]);
  }
  return divisor(total / static_cast<double>(std::max<Index>(terms, 1)));
}

double Vertex::noise(Index p) const {
  double carried = 0;
  for (const Index q : residual_columns_) {
    const Index v = tableau_.columns.variable[q];
    const double size = residual_.size[v - n_] * costs_.scale(v);
    carried += std::abs(tableau_(p, q)) * size;
  }
  const Index v = tableau_.rows.variable[p];
  const double own = v < n_ ? std::abs(point_->x[v]) : residual_.size[v - n_];
  return 8 * kEps * (own * costs_.scale(v) + (extended_ ? 1e-3 : 1) * carried);
}

bool Vertex::correct_pieces() {
  Tableau::Rows& rows = tableau_.rows;
  bool changed = false;
  for (Index p = 0; p < tableau_.height(); ++p) {
    const double value = rows.value[p];
    if (value >= rows.low[p] && value <= rows.high[p]) continue;
    const double end = value < rows.low[p] ? rows.low[p] : rows.high[p];
    if (std::abs(value - end) <= noise(p)) {
      rows.value[p] = end;
    } else {
      tableau_.place_row(p, costs_[rows.variable[p]].at(value, 0));
      changed = true;
    }
  }
  if (changed) tableau_.reprice();
  return changed;
}

// The price of a basic unknown should be its slope. Whatever it lacks, its row
// of the tableau shares out among the y of the nonbasic residuals.
bool Vertex::price() {
  const Tableau::Rows& rows = tableau_.rows;
  VectorXd& y = point_->y;
  list_basis();
  list_.clear();
  in_basis_.setZero();
  for (Index p = 0; p < tableau_.height(); ++p) {
    const Index v = rows.variable[p];
    if (v < n_) {
      list_.push_back(v);
      in_basis_[v] = true;
    } else {
      y[v - n_] = costs_.user_price(v, rows.slope[p]);
    }
  }
  for (const Index q : residual_columns_) {
    const Index v = tableau_.columns.variable[q];
    y[v - n_] = costs_.user_price(v, tableau_.columns.price[q]);
  }

  bool exact = list_.empty();
  error_.head(tableau_.padded_height()).setZero();
  for (int pass = 0; pass < kMostRefinements && !exact; ++pass) {
    compute_prices(list_);
    double error = 0;
    for (const Index p : unknown_rows_) {
      const Index j = rows.variable[p];
      error_[p] = rows.slope[p] - t_[j] * costs_.price_scale(j);
      error = std::max(error, std::abs(error_[p]));
    }
    exact = error <= last_error(extended_) * costs_.dual_norm(y);
    kernels().dots(tableau_.view(residual_columns_), error_.data(),
                   correction_.data(), nullptr);
    for (const Index q : residual_columns_) {
      const Index v = tableau_.columns.variable[q];
      y[v - n_] += costs_.user_price(v, correction_[q]);
    }
  }

  list_.clear();
  for (Index j = 0; j < n_; ++j) {
    if (!in_basis_[j]) list_.push_back(j);
  }
  compute_prices(list_);
  return exact;
}

void Vertex::write_prices() {
  Tableau::Columns& columns = tableau_.columns;
  for (Index q = 0; q < tableau_.width(); ++q) {
    const Index v = columns.variable[q];
    const double price =
        (v < n_ ? t_[v] : point_->y[v - n_]) * costs_.price_scale(v);
    columns.offset[q] += price - columns.price[q];
    columns.price[q] = price;
  }
}

// Setting such an unknown and no more would spoil the fit by its error times
// the condition number. So it leaves the basis, and the rest are solved again.
void Vertex::snap_to_breakpoints() {
  list_basis();
  list_.clear();
  // In a nearly singular basis, the bound on the noise can exceed all of x.
  const double small = 1e-9 * costs_.design().largest_scaled(point_->x);
  for (const Index p : unknown_rows_) {
    const double value = tableau_.rows.value[p];
    const double breakpoint =
        costs_[tableau_.rows.variable[p]].nearest_breakpoint(value);
    const double distance = std::abs(value - breakpoint);
    if (distance <= small && distance <= noise(p)) list_.push_back(p);
  }
  if (list_.empty()) return;
  for (const Index p : list_) {
    Index best = -1;
    for (const Index q : residual_columns_) {
      if (tableau_.columns.variable[q] >= n_ &&
          (best < 0 ||
           std::abs(tableau_(p, q)) > std::abs(tableau_(p, best)))) {
        best = q;
      }
    }
    if (tableau_(p, best) == 0) continue;
    tableau_.exchange(p, best,
                      costs_[tableau_.rows.variable[p]].nearest_breakpoint(
                          tableau_.rows.value[p]));
  }
  locate();
}

}  // namespace admm_gat
