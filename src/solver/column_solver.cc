#include "solver/column_solver.h"

#include <array>

#include "finish/rank.h"

namespace admm_gat {
namespace {

// The first attempt nearly always holds. The second goes on from there, as far
// as the digits reach.
constexpr Care kQuick{1e-13, false};
constexpr Care kThorough{2e-15, true};

// Following a nearly singular direction of G can lead to an x so large that its
// objective is unknown. The last attempts start afresh, and take directions
// below these multiples of Precision::singular as singular.
constexpr Care kRobust{1e-13, true};
constexpr std::array kRankThresholds = {1e-4, 1e-3, 0.1, 1.0, 10.0};

}  // namespace

ColumnSolver::ColumnSolver(const Problem& problem, const Settings& settings,
                           const Outputs& outputs, Watch& watch)
    : problem_(problem),
      settings_(settings),
      outputs_(outputs),
      watch_(watch),
      column_(problem),
      point_(problem.rows(), problem.unknowns()),
      spare_(0, 0),
      finish_(problem.rows(), problem.unknowns(), Precision(problem.single),
              watch),
      support_(problem.rows(), problem.unknowns(), Precision(problem.single),
               watch),
      certificate_(problem.rows(), problem.unknowns(),
                   Precision(problem.single)) {}

void ColumnSolver::load(const Design& design, Index column, Index page) {
  design_ = &design;
  number_ = column;
  page_ = page;
  pivots_ = 0;
  undetermined_ = false;
  column_.load(column, page);
}

ColumnSolver::Origin ColumnSolver::load_start() {
  if (const std::optional<WarmStart>& warm = settings_.warm_start) {
    VectorXd basic(point_.basic.size());
    warm->x.read(number_, page_, point_.x);
    warm->dual.read(number_, page_, point_.y);
    warm->basis.read(number_, page_, basic);
    if (point_.x.allFinite() && point_.y.allFinite()) {
      point_.basic = basic.array() != 0;
      point_.has_basis = point_.basic.any();
      column_.confine(point_.x);
      return Origin::kWarmStart;
    }
  }
  start_from_nothing();
  if (settings_.x0.empty()) return Origin::kNothing;
  settings_.x0.read(number_, page_, point_.x);
  column_.confine(point_.x);
  return Origin::kGuess;
}

void ColumnSolver::finish(bool close) {
  to_beat_ = kInf;
  if (attempt(column_, kQuick, close)) return;
  spare_ = point_;
  keep_if_best();
  if (point_.x.allFinite() && point_.y.allFinite()) {
    if (attempt(column_, kThorough, close)) return;
    keep_if_best();
  }
  for (const double threshold : kRankThresholds) {
    Column reduced = column_;
    undetermined_ = fix_dependent_unknowns(
        *design_, threshold * Precision(problem_.single).singular, reduced,
        watch_);
    start_from_nothing();
    if (attempt(reduced, kRobust, false)) return;
    keep_if_best();
  }
  point_ = spare_;
  tally_.undetermined += undetermined_ ? 1 : 0;
  if (!point_.y.allFinite()) point_.y.setZero();
  write(certify(true) ? Flag::kOptimal : Flag::kFailure);
}

// Without equalities, even an x that is not certified refutes any worse one. In
// single precision it does not: what it gains is a fit to the rounding of G.
void ColumnSolver::keep_if_best() {
  if (problem_.single || column_.first_equality() < column_.rows()) return;
  const double at_most =
      verdict_.objective + certificate_.objective_error(column_);
  if (at_most < to_beat_) {
    to_beat_ = at_most;
    spare_ = point_;
  }
}

// Whatever `column` the finish is given, the user's own is what gets certified.
bool ColumnSolver::attempt(const Column& column, const Care& care, bool close) {
  using Outcome = Finish::Outcome;
  const Outcome outcome = finish_.solve(*design_, column, care, close, point_);
  pivots_ += finish_.pivots();
  if (outcome == Outcome::kInfeasible &&
      certificate_.refutes(*design_, column_, point_.y)) {
    verdict_ = {};
    write(Flag::kInfeasible);
    return true;
  }
  // A certified point that is no vertex is not good enough the first time.
  if (!certify() || (outcome != Outcome::kOptimal && !care.extended)) {
    return false;
  }
  if (to_beat_ < kInf &&
      verdict_.objective - certificate_.objective_error(column_) >
          (1 + settings_.tolerance) * to_beat_) {
    return false;
  }
  tally_.undetermined += undetermined_ || finish_.undetermined() ? 1 : 0;
  write(Flag::kOptimal);
  return true;
}

void ColumnSolver::start_from_nothing() {
  point_.x.setZero();
  point_.y.setZero();
  point_.has_basis = false;
  column_.confine(point_.x);
}

bool ColumnSolver::finish_on_support(int pursuit_rounds) {
  spare_ = point_;
  if (support_.finish(*design_, column_, pursuit_rounds, point_) && certify()) {
    write(Flag::kOptimal);
    return true;
  }
  point_ = spare_;
  return false;
}

bool ColumnSolver::certify_as_it_is() {
  support_.repair_dual(*design_, column_, point_);
  if (!certify()) return false;
  write(Flag::kOptimal);
  return true;
}

void ColumnSolver::stop_short() {
  if (!point_.y.allFinite()) point_.y.setZero();
  write(certify() ? Flag::kOptimal : Flag::kLimit);
}

void ColumnSolver::write_no_data() {
  verdict_ = {};
  point_.y.setConstant(kNaN);
  write(Flag::kNoData);
}

double ColumnSolver::objective() {
  return certificate_.objective(*design_, column_, point_.x);
}

// Judges the point in the very form in which the user will get it.
bool ColumnSolver::certify(bool last_resort) {
  column_.confine(point_.x);
  column_.confine_dual(point_.y);
  if (problem_.single) round_to_single();
  verdict_ =
      certificate_.judge(*design_, column_, point_.x, point_.y, last_resort);
  // No objective is below zero, and y = 0 says so without any rounding.
  if (verdict_.objective == 0 && verdict_.gap == 0) point_.y.setZero();
  return verdict_.gap <= settings_.tolerance;
}

// Inward, where the nearest single is outside the bounds.
void ColumnSolver::round_to_single() {
  constexpr float kFar = std::numeric_limits<float>::infinity();
  for (Index j = 0; j < point_.x.size(); ++j) {
    const auto nearest = static_cast<float>(point_.x[j]);
    const float inward =
        std::nextafter(nearest, nearest < point_.x[j] ? kFar : -kFar);
    const Cost cost = column_.cost(j);
    const bool move =
        cost.clamp(nearest) != nearest && cost.clamp(inward) == inward;
    point_.x[j] = move ? inward : nearest;
  }
}

void ColumnSolver::write(Flag flag) {
  const Index k = page_ * problem_.columns + number_;
  const auto put = [k](auto* all, const auto& values) {
    if (all == nullptr) return;
    using Element = std::remove_pointer_t<decltype(all)>;
    Eigen::Map<Vec<Element>>(all + k * values.size(), values.size()) =
        values.template cast<Element>();
  };
  const auto put_one = [k](double* all, auto value) {
    if (all != nullptr) all[k] = static_cast<double>(value);
  };
  if (flag == Flag::kInfeasible || flag == Flag::kNoData) {
    point_.x.setConstant(kNaN);
  }
  put(outputs_.x, point_.x);
  put(outputs_.x_single, point_.x);
  put(outputs_.dual, point_.y);
  if (flag != Flag::kOptimal || !point_.has_basis) point_.basic.setZero();
  put(outputs_.basis, point_.basic.matrix());
  put_one(outputs_.exitflag, static_cast<int>(flag));
  put_one(outputs_.objective, verdict_.objective);
  put_one(outputs_.gap, verdict_.gap);
  put_one(outputs_.pivots, pivots_);
  tally_.add(flag);
}

}  // namespace admm_gat
