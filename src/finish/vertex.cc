#include "finish/vertex.h"

namespace admm_gat {
namespace {

constexpr int kMostRefinements = 6;

}  // namespace

Vertex::Vertex(const ElasticCosts& costs, Tableau& tableau, Index rows,
               Index unknowns)
    : costs_(costs),
      tableau_(tableau),
      roundoff_(costs.arithmetic()),
      products_(products(costs.arithmetic())),
      n_(unknowns),
      residual_(rows),
      t_(costs.arithmetic()),
      correction_(costs.arithmetic()) {
  std::fill_n(t_.with_room(unknowns).high, unknowns, 0.0);
}

void Vertex::reset(Point& point) {
  point_ = &point;
  const bool has_low = costs_.arithmetic() == Arithmetic::kDoubleDouble;
  point.x_low.setZero(has_low ? point.x.size() : 0);
  point.y_low.setZero(has_low ? point.y.size() : 0);
}

void Vertex::compute_residual() {
  residual_.compute(costs_.design(), costs_.column().h,
                    split(point_->x, point_->x_low), costs_.arithmetic());
}

void Vertex::compute_prices(const Indices& unknowns) {
  costs_.design().prices(unknowns, split(point_->y, point_->y_low), t_.view(),
                         nullptr, costs_.arithmetic());
}

double Vertex::value(Index v) const {
  return (v < n_ ? point_->x[v] : residual_.r[v - n_]) * costs_.scale(v);
}

DoubleDouble Vertex::price(Index v) const {
  return scaled(v < n_ ? t_.view()[v] : split(point_->y, point_->y_low)[v - n_],
                costs_.price_scale(v));
}

void Vertex::read_x() {
  point_->x_low.setZero();
  for (const Index p : tableau_.unknown_rows()) {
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
  list_.clear();
  for (const Index p : tableau_.unknown_rows()) {
    list_.push_back(tableau_.rows.variable[p]);
  }
  compute_prices(list_);
  const PlainCosts plain = costs_.plain();
  const double* const y = point_->y.data();
  for (Index p = 0, height = tableau_.height(); p < height; ++p) {
    const Index v = tableau_.rows.variable[p];
    const double u = tableau_.rows.value[p] = value(v);
    if (!plain.has(v)) {
      tableau_.place_row(p, costs_[v].at(u, price(v).high));
      continue;
    }
    // Its y is of its side already.
    const double lean =
        plain.share == 0
            ? u
            : 2 * y[v - n_] - (plain.slopes[0][v] + plain.slopes[1][v]);
    tableau_.place_row(p, plain.piece(v, !(lean < 0)));
  }
}

// The residual of a nonbasic row should be zero. Whatever it is instead, its
// column of the tableau shares out among the basic variables.
bool Vertex::solve_primal() {
  Tableau::Rows& rows = tableau_.rows;
  const Split x = split(point_->x, point_->x_low);
  const Split correction = correction_.with_room(tableau_.padded_height());
  reserve(unused_, tableau_.padded_height());
  reserve(error_, tableau_.width());
  read_x();
  for (int pass = 0; pass < kMostRefinements; ++pass) {
    compute_residual();
    double error = 0;
    double size = 0;
    bool each_row = true;  // is exact on its own scale, which may be far less
    for (const Index q : tableau_.residual_columns()) {
      const Index v = tableau_.columns.variable[q];
      const double own_size = terms(v);
      error_[q] = value(v);
      error = std::max(error, std::abs(error_[q]));
      size = std::max(size, own_size);
      each_row &= std::abs(error_[q]) <= roundoff_.optimality() * own_size;
    }
    products_.residual(tableau_.inverse(), {error_.data()}, nullptr, correction,
                       unused_.data());
    for (Index p = 0; p < tableau_.height(); ++p) {
      rows.value[p] = value(rows.variable[p]) - correction.high[p];
    }
    for (const Index p : tableau_.unknown_rows()) {
      const Index j = rows.variable[p];
      const DoubleDouble next =
          x[j] - scaled(correction[p], costs_.design().unit()[j]);
      // Refining would only shrink a zero, and never reach it.
      const bool cancels =
          std::abs(next.high) <= std::sqrt(kEps) * std::abs(x.high[j]);
      x.set(j, cancels ? DoubleDouble{0, 0} : next);
      rows.value[p] = value(j);
    }
    if (each_row || (pass >= 3 && error <= roundoff_.optimality() * size)) {
      return true;
    }
  }
  return false;
}

// To set a basic unknown that is only rounding error away
// from a breakpoint would spoil the fit by that error times the condition
// number. So it leaves the basis, and the rest are solved again.
void Vertex::snap_to_breakpoints() {
  const auto breakpoint = [&](Index p) {
    return costs_[tableau_.rows.variable[p]].nearest_breakpoint(
        tableau_.rows.value[p]);
  };
  double largest = 0;
  for (const Index p : tableau_.unknown_rows()) {
    largest = std::max(largest, std::abs(tableau_.rows.value[p]));
  }
  list_.clear();
  for (const Index p : tableau_.unknown_rows()) {
    // In a nearly singular basis, the bound on the noise can exceed all of x.
    const double distance = std::abs(tableau_.rows.value[p] - breakpoint(p));
    if (distance <= std::sqrt(kEps) * largest && distance <= noise(p)) {
      list_.push_back(p);
    }
  }
  for (const Index p : list_) {
    const Indices& open = tableau_.residual_columns();
    const Index q =
        *std::max_element(open.begin(), open.end(), [&](Index a, Index b) {
          return std::abs(tableau_(p, a)) < std::abs(tableau_(p, b));
        });
    if (tableau_(p, q) != 0) tableau_.exchange(p, q, breakpoint(p));
  }
  if (!list_.empty()) solve_primal();
}

// One more step of refinement, with the residuals of just the nonbasic rows in
// double-double. Unless the basis is ill-conditioned, x is then the nearest
// double to the vertex, by whichever path that was reached.
void Vertex::round_correctly() {
  if (costs_.arithmetic() == Arithmetic::kDoubleDouble) return;
  const Design& design = costs_.design();
  VectorXd& x = point_->x;
  list_.clear();
  for (Index j = 0; j < n_; ++j) {
    if (x[j] != 0) list_.push_back(j);
  }
  const Indices& open = tableau_.residual_columns();
  fitted_.clear();
  for (const Index q : open) {
    fitted_.push_back(tableau_.columns.variable[q] - n_);
  }
  reserve(error_, count(open));
  kernels().residual_of_rows({{design.G().data()},
                              count(fitted_),
                              design.rows(),
                              list_.data(),
                              count(list_)},
                             fitted_.data(), x.data(), costs_.column().h.data(),
                             error_.data());
  for (Index k = 0; k < count(open); ++k) {
    error_[k] *= design.row_scale()[fitted_[k]];
  }
  for (const Index p : tableau_.unknown_rows()) {
    double correction = 0;
    for (Index k = 0; k < count(open); ++k) {
      correction += tableau_(p, open[k]) * error_[k];
    }
    const Index j = tableau_.rows.variable[p];
    if (std::isfinite(correction)) x[j] += correction * design.unit()[j];
  }
}

// The price of a basic unknown should be its slope. Whatever it lacks, its row
// of the tableau shares out among the y of the nonbasic residuals.
bool Vertex::solve_dual() {
  const Tableau::Rows& rows = tableau_.rows;
  const PlainCosts plain = costs_.plain();
  point_->y_low.setZero();
  const Split y = split(point_->y, point_->y_low);
  list_.clear();
  for (const Index p : tableau_.unknown_rows()) {
    list_.push_back(rows.variable[p]);
  }
  for (Index p = 0, height = tableau_.height(); p < height; ++p) {
    const Index v = rows.variable[p];
    if (plain.has(v)) {
      y.high[v - n_] = plain.slope(v, rows.high[p] > 0);
    } else if (v >= n_) {
      y.high[v - n_] = rows.slope[p] * costs_.price_unit(v);
    }
  }
  for (const Index q : tableau_.residual_columns()) {
    const Index v = tableau_.columns.variable[q];
    y.set(v - n_, scaled(tableau_.price(q), costs_.price_unit(v)));
  }

  price_tolerance_ = roundoff_.optimality() * costs_.dual_norm(point_->y);
  bool exact = list_.empty();
  const Split correction = correction_.with_room(tableau_.width());
  reserve(error_, tableau_.padded_height());
  error_.head(tableau_.padded_height()).setZero();
  for (int pass = 0; pass < kMostRefinements && !exact; ++pass) {
    compute_prices(list_);
    double error = 0;
    for (const Index p : tableau_.unknown_rows()) {
      const DoubleDouble own = price(rows.variable[p]);
      error_[p] = rows.slope[p] - own.high - own.low;
      error = std::max(error, std::abs(error_[p]));
    }
    if (pass > 0) {
      price_tolerance_ = roundoff_.optimality() * costs_.dual_norm(point_->y);
    }
    exact = error <= price_tolerance_;
    products_.dots(tableau_.inverse(), {error_.data()}, correction, nullptr);
    for (const Index q : tableau_.residual_columns()) {
      const Index v = tableau_.columns.variable[q];
      y.set(v - n_, y[v - n_] + scaled(correction[q], costs_.price_unit(v)));
    }
  }

  list_.clear();
  for (const Index v : tableau_.columns.variable) {
    if (v < n_) list_.push_back(v);
  }
  compute_prices(list_);
  write_prices();
  return exact;
}

// An inequality can hold with no y, where it fixes one of several collinear
// columns. No proof could keep the rounding error of that y below zero.
void Vertex::clear_idle_inequalities() {
  const Column& column = costs_.column();
  if (column.first_inequality() == column.rows()) return;
  const double noise = roundoff_.noise() * costs_.dual_norm(point_->y);
  for (const Index q : tableau_.residual_columns()) {
    const Index v = tableau_.columns.variable[q];
    if (v - n_ < column.first_inequality()) continue;
    double growth = 0;
    for (const Index p : tableau_.unknown_rows()) {
      growth += std::abs(tableau_(p, q));
    }
    if (std::abs(price(v).high) <= noise * growth) {
      split(point_->y, point_->y_low).set(v - n_, {0, 0});
    }
  }
}

void Vertex::write_prices() {
  for (Index q = 0; q < tableau_.width(); ++q) {
    tableau_.set_price(q, price(tableau_.columns.variable[q]));
  }
}

double Vertex::noise(Index p) const {
  const auto size = [&](Index v) {
    return v < n_ ? std::abs(value(v)) : terms(v);
  };
  double total = size(tableau_.rows.variable[p]);
  for (const Index q : tableau_.residual_columns()) {
    total += std::abs(tableau_(p, q)) * size(tableau_.columns.variable[q]);
  }
  return roundoff_.noise() * total;
}

}  // namespace admm_gat
