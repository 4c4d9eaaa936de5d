#include "finish/finish.h"

#include <array>
#include <optional>

namespace admm_gat {
namespace {

using Phase = ElasticCosts::Phase;

// The arithmetic is taken to be too short after so many setbacks. A tableau too
// far off to refine with counts for many.
constexpr Index kMostSetbacks = 40;
constexpr Index kLostInverse = 14;

// The frozen rows say nothing of a step of this many times the terms of a row.
constexpr double kReach = 1e3;

// In widths of rows_within: the sample that gives Newton's method its start,
// and the rows that the method leaves undecided.
constexpr double kSample = 0.5;
constexpr double kLeftUndecided = 0.7;

// Far more than any problem has been seen to need. The envelope of a smooth
// curve can pass from row to row.
Index most_pivots(Index m, Index n) {
  return 2000 + 200 * std::min(m, n) + 5 * n + m;
}

}  // namespace

Finish::Finish(Index rows, Index unknowns, const Promise& promise,
               Arithmetic arithmetic, Watch& watch)
    : roundoff_(arithmetic),
      watch_(watch),
      costs_(arithmetic),
      tableau_(costs_),
      simplex_(costs_, tableau_, watch),
      vertex_(costs_, tableau_, rows, unknowns),
      rows_(costs_, rows),
      columns_(costs_, tableau_, unknowns),
      newton_(costs_, vertex_, rows_),
      builder_(costs_, tableau_, vertex_, rows_, columns_, watch),
      misses_(promise, costs_, tableau_, vertex_),
      direction_(unknowns),
      change_(rows) {}

// The big-M method. The optimum of the elastic costs is the true one if it is
// feasible. If it is not, phase 1 tells whether a larger M can help, and how
// small a miss the data allow.
Finish::Outcome Finish::solve(const Design& design, const Column& column,
                              Nearness nearness, Point& point) {
  point_ = &point;
  start(design, column, nearness);
  std::optional<Miss> least;  // that phase 1 has found
  while (minimize()) {
    const Miss miss = misses_.worst();
    if (costs_.phase() == Phase::kFeasibility) {
      if (miss == Miss::kTooLarge && misses_.pass_on()) {
        follow_costs();
        continue;
      }
      if (miss == Miss::kTooLarge) {
        vertex_.read_basis();
        point.y.head(column.first_constraint()).setZero();
        return Outcome::kInfeasible;
      }
      least = miss;
      costs_.enter(Phase::kOptimality);
      if (miss == Miss::kRounding) costs_.raise_penalty();
    } else if (miss <= least.value_or(Miss::kRounding)) {
      vertex_.read_basis();
      vertex_.clear_idle_inequalities();
      vertex_.snap_to_breakpoints();
      vertex_.round_correctly();
      return Outcome::kOptimal;
    } else if (costs_.phase() == Phase::kLenient) {
      costs_.enter(Phase::kOptimality);
    } else if (!least) {
      costs_.enter(Phase::kFeasibility);
    } else if (!costs_.raise_penalty()) {
      break;
    }
    follow_costs();
  }
  vertex_.read_basis();
  return Outcome::kStalled;
}

void Finish::start(const Design& design, const Column& column,
                   Nearness nearness) {
  const Index m = design.rows();
  const Index n = design.unknowns();
  costs_.reset(design, column);
  simplex_.reset();
  columns_.reset();
  vertex_.reset(*point_);
  setbacks_ = 0;

  if (!point_->has_basis) columns_.thin_out(point_->x);
  vertex_.compute_residual();
  const bool smooth = !column.has_constraints() && Newton::pays(m, n);
  if (smooth && nearness == Nearness::kFar && costs_.all_free()) {
    fit_sample();
    nearness = Nearness::kNeighbour;
  }
  Index wanted =
      nearness == Nearness::kFar ? m : undecided_rows(m, n, costs_.all_free());
  if (smooth && nearness == Nearness::kNeighbour && newton_.approach(*point_)) {
    wanted = rows_within(kLeftUndecided, m, n);
  }
  costs_.enter(point_->has_basis ? Phase::kLenient : Phase::kOptimality);
  anchor_ = point_->x;
  rows_.reset(*point_, vertex_.residual(), wanted);
  build_tableau();
}

// A new tableau knows nothing of the rows left out.
void Finish::fit_sample() {
  const Index n = costs_.design().unknowns();
  rows_.sample(8 * n + rows_within(kSample, costs_.design().rows(), n));
  point_->has_basis = false;
  build_tableau();
  simplex_.run({columns_.pivots_a_round(), std::sqrt(roundoff_.optimality()),
                roundoff_.perturbation() * typical_terms(), false, kInf});
  vertex_.read_x();
  vertex_.round_correctly();
  costs_.column().confine(point_->x);
  vertex_.compute_residual();
  point_->y.setZero();  // for the rows that the fit meets
}

// Finds the optimum of the elastic costs: a basis whose exact prices offer no
// gain, at its exact values. False if it stalls.
bool Finish::minimize() {
  const Design& design = costs_.design();
  Values values = Values::kExact;
  while (setbacks_ < kMostSetbacks &&
         pivots() < most_pivots(design.rows(), design.unknowns())) {
    watch_.check();
    // A vertex takes a few pivots for each of its unknowns.
    watch_.report(pivots() / (pivots() + 1.0 +
                              std::min(design.rows(), design.unknowns())));
    if (!vertex_.solve_dual()) {
      setbacks_ += kLostInverse;
      rebuild_tableau();
      if (!vertex_.solve_dual()) break;
    }
    const double tolerance =
        std::min(vertex_.price_tolerance(), roundoff_.coarsest_price());
    if (!std::isfinite(vertex_.price_tolerance() + point_->x.sum())) break;
    if (columns_.renew(vertex_, point_->x, tolerance) && pivot(tolerance)) {
      values = Values::kPerturbed;
    } else if (values == Values::kExact || restore_values()) {
      return true;
    } else {
      values = Values::kExact;
    }
  }
  return false;
}

// False if the gain that was seen turned out to be rounding error.
bool Finish::pivot(double tolerance) {
  // A perturbation that led to a wrong vertex was too large.
  const double perturbation = std::max(
      roundoff_.perturbation() * std::pow(0.03, setbacks_), roundoff_.u);
  const double terms = typical_terms();
  const Simplex::Result result =
      simplex_.run({columns_.pivots_a_round(), tolerance, perturbation * terms,
                    rows_.any_frozen(), kReach * terms});
  vertex_.read_x();
  if (const Index q = result.unbounded; q >= 0) {
    const VectorXd& unit = costs_.design().unit();
    const double sign =
        tableau_.price(q).high > tableau_.columns.right[q] ? 1 : -1;
    const Index own = tableau_.columns.variable[q];
    direction_.setZero();
    if (tableau_.is_unknown(own)) direction_[own] = sign * unit[own];
    for (const Index p : tableau_.unknown_rows()) {
      const Index j = tableau_.rows.variable[p];
      direction_[j] = -sign * tableau_(p, q) * unit[j];
    }
    backtrack();
  }
  return result.moved || result.unbounded >= 0;
}

// Takes back the perturbations, and checks the frozen rows. True if no variable
// has changed sides by that, so that the prices still hold.
bool Finish::restore_values() {
  const bool exact = vertex_.solve_primal();
  const bool moved = builder_.move_to_pieces();
  setbacks_ += exact ? (moved ? 1 : 0) : kLostInverse;

  const Index crossed = rows_.find_crossed(vertex_.residual(), point_->y);
  if (crossed > tableau_.height()) {
    direction_ = point_->x - anchor_;
    backtrack();
    return false;
  }
  if (crossed > 0) {
    anchor_ = point_->x;
    rows_.add_crossed(vertex_.residual(), tableau_.height() / 4);
  }
  if (crossed > 0 || !exact) {
    vertex_.read_basis();
    build_tableau();
    return false;
  }
  return !moved;
}

// Too few rows let x run away along direction_. Goes back, and takes the rows
// that would have stopped it.
void Finish::backtrack() {
  change_.compute_change(costs_.design(), {direction_.data()},
                         costs_.arithmetic());
  point_->x = anchor_;
  point_->x_low.setZero();
  point_->has_basis = false;
  costs_.column().confine(point_->x);
  vertex_.compute_residual();
  rows_.add_blocking(vertex_.residual(), change_.r, 1 + tableau_.height() / 2);
  build_tableau();
}

void Finish::build_tableau() { builder_.build(*point_, pivots() == 0); }

void Finish::follow_costs() {
  builder_.follow_costs(point_->y);
  anchor_ = point_->x;
}

void Finish::rebuild_tableau() {
  vertex_.read_basis();
  vertex_.compute_residual();
  build_tableau();
}

// The scaled size of the terms of a row: a median, of rows that fix the vertex
// if there are enough, since those are the least likely to be outliers.
double Finish::typical_terms() {
  const Index n = costs_.column().unknowns();
  std::array<double, 3> sample{1, 1, 1};
  Index size = 0;
  for (const Indices* part :
       {&tableau_.columns.variable, &tableau_.rows.variable}) {
    for (auto v = part->begin(); v != part->end() && size < 3; ++v) {
      if (*v < n || !(vertex_.residual().size[*v - n] > 0)) continue;
      std::fill(sample.begin() + size++, sample.end(), vertex_.terms(*v));
    }
  }
  const auto [least, most] = std::minmax(sample[0], sample[1]);
  return std::clamp(sample[2], least, most);
}

}  // namespace admm_gat
