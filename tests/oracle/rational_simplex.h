// The simplex method in exact arithmetic, for the tests. It shares no code with
// the solver, and has no tolerance.
#pragma once

#include <gmpxx.h>

#include <optional>
#include <stdexcept>
#include <utility>
#include <vector>

namespace oracle {

using Rational = mpq_class;
using Vector = std::vector<Rational>;

// It costs `below` a unit below zero and `above` a unit above.
struct Variable {
  Rational below, above;
  std::optional<Rational> lower, upper;

  Rational cost(const Rational& u) const {
    return u < 0 ? Rational(-u * below) : Rational(u * above);
  }
  Rational clamp(const Rational& u) const {
    if (lower && u < *lower) return *lower;
    return upper && u > *upper ? *upper : u;
  }
};

// Minimize the costs of u = [x; r] subject to G x + r = h.
struct Program {
  std::vector<Vector> G;  // by rows; every entry is a dyadic fraction
  Vector h;
  std::vector<Variable> variables;

  int rows() const { return static_cast<int>(h.size()); }
  int unknowns() const { return static_cast<int>(variables.size()) - rows(); }

  Vector with_residuals(Vector u) const {
    for (int i = 0; i < rows(); ++i) {
      Rational r = h[i];
      for (int j = 0; j < unknowns(); ++j) r -= G[i][j] * u[j];
      u.push_back(r);
    }
    return u;
  }
  Rational cost(const Vector& u) const {
    Rational total = 0;
    for (std::size_t v = 0; v < u.size(); ++v) total += variables[v].cost(u[v]);
    return total;
  }
};

// A condensed tableau of integers over one denominator (Edmonds). Passing a
// bound costs infinitely more than anything else, so any basis is a start.
class Simplex {
 public:
  // Each x must be zero or a bound.
  Simplex(const Program& program, const Vector& x)
      : program_(program), u_(program.with_residuals(x)) {
    const int n = program.unknowns();
    scale_.assign(u_.size(), 1);
    for (const Vector& row : program.G) {
      for (int j = 0; j < n; ++j) {
        if (row[j].get_den() > scale_[j]) scale_[j] = row[j].get_den();
      }
    }
    for (int j = 0; j < n; ++j) nonbasic_.push_back(j);
    for (int i = 0; i < program.rows(); ++i) {
      basic_.push_back(n + i);
      T_.emplace_back();
      for (int j = 0; j < n; ++j) {
        T_[i].push_back(Rational(program.G[i][j] * scale_[j]).get_num());
      }
    }
    rising_.assign(u_.size(), true);
  }

  // Trades residuals for unknowns where the hint says so and the pivot is not
  // zero. Returns the number of trades.
  int install(const std::vector<bool>& basic) {
    int trades = 0;
    for (int q = 0; q < program_.unknowns(); ++q) {
      for (int p = 0; basic[q] && p < program_.rows(); ++p) {
        const int v = basic_[p];
        if (v < program_.unknowns() || basic[v] || T_[p][q] == 0) continue;
        move(q, u_[v] / fall(p, q));
        exchange(p, q);
        ++trades;
        break;
      }
    }
    return trades;
  }

  // Returns an optimal u, or none if there is no feasible one.
  std::optional<Vector> solve() {
    for (const int v : basic_) rising_[v] = !(piece(v, true).slope.first > 0);
    bool stalled = false;
    for (int pivots = 0; step(stalled); ++pivots) {
      if (pivots > 100000) throw std::runtime_error("the oracle cycles");
    }
    for (std::size_t v = 0; v < u_.size(); ++v) {
      if (program_.variables[v].clamp(u_[v]) != u_[v]) return std::nullopt;
    }
    return u_;
  }

 private:
  using Slope = std::pair<Rational, Rational>;  // of the miss, and of the cost
  struct Piece {
    Slope slope;
    std::optional<Rational> end;  // the next breakpoint
  };

  // Where variable v goes as it rises or falls.
  Piece piece(int v, bool rising) const {
    const Variable& own = program_.variables[v];
    const Rational& u = u_[v];
    const auto ahead = [&](const Rational& point) {
      return rising ? point > u : point < u;
    };
    const auto above = [&](const Rational& point) {
      return rising ? u >= point : u > point;
    };
    Piece next{{0, above(0) ? own.above : Rational(-own.below)}, {}};
    if (own.lower && !above(*own.lower)) next.slope.first = -1;
    if (own.upper && above(*own.upper)) next.slope.first = 1;
    for (const auto& point :
         {own.lower, std::optional<Rational>(0), own.upper}) {
      if (point && ahead(*point) &&
          (!next.end || abs(*point - u) < abs(*next.end - u))) {
        next.end = point;
      }
    }
    return next;
  }

  // How fast the variable of row p falls as that of column q rises.
  Rational fall(int p, int q) const {
    Rational rate(T_[p][q] * scale_[basic_[p]],
                  denominator_ * scale_[nonbasic_[q]]);
    rate.canonicalize();
    return rate;
  }

  // The column that gains most, or after a stall the first (Bland's rule).
  std::optional<std::pair<int, bool>> entering(bool stalled) const {
    std::vector<Slope> slopes;
    for (const int v : basic_) {
      const Slope own = piece(v, rising_[v]).slope;
      slopes.emplace_back(own.first * scale_[v], own.second * scale_[v]);
    }
    std::optional<std::pair<int, bool>> best;
    Slope least{0, 0};
    for (int q = 0; q < program_.unknowns(); ++q) {
      Slope price{0, 0};
      for (int p = 0; p < program_.rows(); ++p) {
        if (slopes[p].first != 0) price.first += slopes[p].first * T_[p][q];
        price.second += slopes[p].second * T_[p][q];
      }
      const mpz_class unit = denominator_ * scale_[nonbasic_[q]];
      for (const int sign : {1, -1}) {
        const Slope own = piece(nonbasic_[q], sign > 0).slope;
        const Slope change{sign * (own.first - price.first / unit),
                           sign * (own.second - price.second / unit)};
        if (!(change < Slope{0, 0})) continue;
        if (!best || (stalled ? nonbasic_[q] < nonbasic_[best->first]
                              : change < least)) {
          best = {q, sign > 0};
          least = change;
        }
      }
    }
    return best;
  }

  // Moves to the first breakpoint along an edge. False at the optimum.
  bool step(bool& stalled) {
    const auto choice = entering(stalled);
    if (!choice) return false;
    const auto [q, rising] = *choice;
    const int own = nonbasic_[q];
    std::optional<Rational> length;
    int row = -1;
    if (const auto end = piece(own, rising).end) length = abs(*end - u_[own]);
    for (int p = 0; p < program_.rows(); ++p) {
      if (T_[p][q] == 0) continue;
      const int v = basic_[p];
      const bool up = (sgn(T_[p][q]) * sgn(denominator_) < 0) == rising;
      const Piece next = piece(v, up);
      // At a breakpoint, a variable belongs to the piece that it last took.
      const bool blocked = next.slope != piece(v, rising_[v]).slope;
      if (!blocked && !next.end) continue;
      const Rational time =
          blocked ? Rational(0)
                  : Rational(abs((*next.end - u_[v]) / fall(p, q)));
      if (!length || time < *length ||
          (time == *length && row >= 0 && v < basic_[row])) {
        length = time;
        row = p;
      }
    }
    if (!length) throw std::runtime_error("the oracle found no bottom");
    stalled = *length == 0;
    rising_[own] = stalled == rising;
    for (int p = 0; !stalled && p < program_.rows(); ++p) {
      const int sign = sgn(T_[p][q]) * sgn(denominator_);
      if (sign != 0) rising_[basic_[p]] = (sign < 0) != rising;
    }
    move(q, rising ? *length : Rational(-*length));
    if (row >= 0) exchange(row, q);
    return true;
  }

  void move(int q, const Rational& change) {
    if (change == 0) return;
    u_[nonbasic_[q]] += change;
    for (int p = 0; p < program_.rows(); ++p) {
      if (T_[p][q] != 0) u_[basic_[p]] -= fall(p, q) * change;
    }
  }

  void exchange(int p, int q) {
    const mpz_class pivot = T_[p][q];
    for (int i = 0; i < program_.rows(); ++i) {
      if (i == p) continue;
      for (int j = 0; j < program_.unknowns(); ++j) {
        if (j == q) continue;
        mpz_class& entry = T_[i][j];
        entry = entry * pivot - T_[i][q] * T_[p][j];
        mpz_divexact(entry.get_mpz_t(), entry.get_mpz_t(),
                     denominator_.get_mpz_t());
      }
      T_[i][q] = -T_[i][q];
    }
    T_[p][q] = std::exchange(denominator_, pivot);
    std::swap(basic_[p], nonbasic_[q]);
  }

  const Program& program_;
  Vector u_;
  std::vector<mpz_class> scale_;  // the tableau is in the variables u / scale
  std::vector<std::vector<mpz_class>> T_;
  mpz_class denominator_ = 1;
  std::vector<int> basic_, nonbasic_;
  std::vector<bool> rising_;  // the side of its value that a piece lies on
};

}  // namespace oracle
