#include "finish/simplex.h"

#include "model/tolerances.h"

namespace admm_gat {
namespace {

// A variable within this share of the perturbation from a breakpoint is tied
// with it.
constexpr double kTie = 1e-3;

double end_of(const Piece& piece, bool rising) {
  return rising ? piece.high : piece.low;
}

Piece beyond(const ElasticCost& cost, double u, bool rising) {
  return rising ? cost.above(u) : cost.below(u);
}

}  // namespace

void Simplex::reset() {
  random_.seed();  // NOLINT(cert-msc32-c,cert-msc51-cpp)
  pivots_ = 0;
}

Simplex::Result Simplex::run(const Limits& limits) {
  Tableau::Columns& columns = tableau_.columns;
  const Index pivots_between_checks =
      1 + 100000 / (1 + tableau_.padded_height() * tableau_.width());
  Result result;
  int stalls = 0;
  for (Index done = 1; done <= limits.pivots; ++done) {
    if (done % pivots_between_checks == 0) watch_.check();

    Index q = tableau_.steepest_column(limits.tolerance);
    bool rising = q >= 0 && tableau_.price(q).high > columns.right[q];
    if (q < 0) {
      // Nothing gains. What is between breakpoints can go to a vertex at no
      // cost.
      q = tableau_.superbasic_column();
      if (q < 0) break;
      rising = columns.value[q] < 0;
    }
    const double sign = rising ? 1 : -1;
    if (is_rounding(q, limits.tolerance)) {
      tableau_.set_price(q, {rising ? columns.right[q] : columns.left[q], 0});
      continue;
    }

    const Stop stop = search(q, sign, limits);
    ++pivots_;
    if (limits.rows_left_out &&
        (stop.step == kInf || (stop.rest != 0 && stop.step > limits.reach))) {
      return {result.moved, q};
    }
    if (stop.step == kInf) {
      // No cost is negative, so the gain was rounding error.
      tableau_.set_price(q, {stop.piece.slope, 0});
      tableau_.reprice();
      continue;
    }
    const bool stalled =
        stop.row >= 0 && stop.step * std::abs(tableau_(stop.row, q)) <=
                             kTie * limits.perturbation;
    move(q, sign, stop);
    result.moved = true;

    stalls = stalled ? stalls + 1 : 0;
    if (stalls > 2) perturb_ties(limits.perturbation);
  }
  return result;
}

// True if the gain of an unknown, or of the slack of a constraint, may be
// nothing but the errors in the prices of the basic unknowns. That is so along
// a null direction of G, where no residual would end the step.
bool Simplex::is_rounding(Index q, double tolerance) const {
  const Tableau::Columns& columns = tableau_.columns;
  const double price = tableau_.price(q).high;
  const double gain =
      std::max(price - columns.right[q], columns.left[q] - price);
  if (!(gain > tolerance) || costs_.plain().has(columns.variable[q])) {
    return false;
  }
  double terms = 0;
  for (const Index p : tableau_.unknown_rows()) {
    terms += std::abs(tableau_(p, q));
  }
  const Roundoff roundoff(costs_.arithmetic());
  return gain <= tolerance * terms * (roundoff.noise() / roundoff.optimality());
}

// Each breakpoint that the edge crosses takes some of its descent, and moves
// its variable on to the next piece. The one that takes the last is the stop.
Simplex::Stop Simplex::search(Index q, double sign, const Limits& limits) {
  Tableau::Rows& rows = tableau_.rows;
  const PlainCosts residuals = costs_.plain();
  const double* alpha = tableau_.column(q);
  const double start = tableau_.columns.value[q];
  const ElasticCost own_cost = costs_[tableau_.columns.variable[q]];
  Piece own = beyond(own_cost, start, sign > 0);
  double descent = sign * (tableau_.price(q).high - own.slope);
  // What is left of that is a double, whatever the arithmetic.
  const double flat = std::max(limits.tolerance,
                               Roundoff(Arithmetic::kDouble).noise() * descent);

  breakpoints_.start({tableau_.padded_height(), rows.value.data(),
                      rows.low.data(), rows.high.data(), alpha, sign,
                      Roundoff(costs_.arithmetic()).pivot() *
                          std::sqrt(std::max(tableau_.norm(q), 1.0))},
                     tableau_.height());
  const auto time_to = [&](Index p, double end) {
    return std::max(0.0, (rows.value[p] - end) / (sign * alpha[p]));
  };

  // No variable has more than three breakpoints. Only overflow can find more.
  for (Index left = 3 * (tableau_.height() + 1); left >= 0; --left) {
    const Index p = breakpoints_.next();
    const bool rising = p >= 0 && sign * alpha[p] < 0;
    const bool plain = p >= 0 && residuals.has(rows.variable[p]);
    const double end = plain || p < 0 ? 0 : end_of(tableau_.piece(p), rising);
    const double time = p >= 0 ? time_to(p, end) : kInf;
    const double own_end = end_of(own, sign > 0);
    const double own_time = sign * (own_end - start);

    if (!(time < own_time)) {
      if (!(own_time < kInf)) break;
      const Piece next = beyond(own_cost, own_end, sign > 0);
      descent -= std::abs(next.slope - own.slope);
      if (!(descent > flat) || own_cost.is_outside(next)) {
        return {-1, own_time, own_end, own};
      }
      own = next;
    } else {
      const Index v = rows.variable[p];
      const Piece next =
          plain ? residuals.piece(v, rising) : beyond(costs_[v], end, rising);
      descent -= std::abs((next.slope - rows.slope[p]) * alpha[p]);
      if (!(descent > flat)) return {p, time, end, own};
      tableau_.place_row(p, next);
      breakpoints_.postpone(p, plain ? kInf : time_to(p, end_of(next, rising)));
    }
  }
  return {-1, kInf, start, own};
}

void Simplex::move(Index q, double sign, const Stop& stop) {
  kernels().advance(tableau_.rows.value.data(), sign * stop.step,
                    tableau_.column(q), tableau_.padded_height());
  if (stop.row < 0) {
    tableau_.place_column(q, stop.rest);
    tableau_.reprice();
  } else {
    tableau_.columns.value[q] += sign * stop.step;
    tableau_.place_row(stop.row, stop.piece);
    tableau_.exchange(stop.row, q, stop.rest);
  }
}

// Moves every tied variable a random way into its piece, which amounts to a
// small change in h. No tie is then left to cycle on.
void Simplex::perturb_ties(double size) {
  Tableau::Rows& rows = tableau_.rows;
  for (Index p = 0; p < tableau_.height(); ++p) {
    const double random =
        static_cast<double>(random_()) / std::minstd_rand::max();
    // Beside a bound, a double must be able to hold the move.
    const double least =
        Roundoff(Arithmetic::kDouble).noise() * std::abs(rows.value[p]);
    const double depth =
        std::min(std::max(size, least), (rows.high[p] - rows.low[p]) / 4) *
        (1 + random);
    if (rows.value[p] - rows.low[p] <= kTie * size) {
      rows.value[p] = rows.low[p] + depth;
    } else if (rows.high[p] - rows.value[p] <= kTie * size) {
      rows.value[p] = rows.high[p] - depth;
    }
  }
}

}  // namespace admm_gat
