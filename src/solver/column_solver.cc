#include "solver/column_solver.h"

#include <array>
#include "linalg/tune.h"

namespace admm_gat {
namespace {

struct Attempt {
  Care care;
  bool afresh;  // rather than from where the last one ended
};

// The first nearly always holds. The second goes on as far as the digits reach.
// The others take nearly singular directions of G as singular, since following
// them gives an x too large for its objective to be known.
constexpr std::array<Attempt, 4> kAttempts = {{{{1e-13, false}, false},
                                               {{2e-15, true}, false},
                                               {{1e-12, true}, true},
                                               {{1e-11, true}, true}}};

}  // namespace

ColumnSolver::ColumnSolver(const Problem& problem, const Settings& settings,
                           const Outputs& outputs, Watch& watch)
    : problem_(problem),
      settings_(settings),
      outputs_(outputs),
      column_(problem),
      point_(problem.rows(), problem.unknowns()),
      spare_(point_),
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
  column_.load(column, page);
}

ColumnSolver::Origin ColumnSolver::load_start() {
  Origin origin = Origin::kNothing;
  point_.has_basis = false;
  if (const std::optional<WarmStart>& warm = settings_.warm_start) {
    VectorXd basic(point_.basic.size());
    warm->x.read(number_, page_, point_.x);
    warm->dual.read(number_, page_, point_.y);
    warm->basis.read(number_, page_, basic);
    if (point_.x.allFinite() && point_.y.allFinite()) {
      origin = Origin::kWarmStart;
      point_.basic = basic.array() != 0;
      point_.has_basis = point_.basic.any();
    }
  }
  if (origin == Origin::kNothing) {
    point_.x.setZero();
    point_.y.setZero();
    if (!settings_.x0.empty()) {
      settings_.x0.read(number_, page_, point_.x);
      origin = Origin::kGuess;
    }
  }
  column_.confine(point_.x);
  return origin;
}

void ColumnSolver::finish(bool close) {
  for (const Attempt& attempt : kAttempts) {
    if (attempt.afresh || !point_.x.allFinite() || !point_.y.allFinite()) {
      point_.x.setZero();
      point_.y.setZero();
      point_.has_basis = close = false;
      column_.confine(point_.x);
    }
    const Finish::Outcome outcome =
        finish_.solve(*design_, column_, attempt.care, close, point_);
    pivots_ += finish_.pivots();
    if (outcome == Finish::Outcome::kInfeasible &&
        certificate_.refutes(*design_, column_, point_.y)) {
      verdict_ = {};
      write(Flag::kInfeasible);
      return;
    }
    if (certify() && outcome == Finish::Outcome::kOptimal) {
      tally_.undetermined += finish_.undetermined() ? 1 : 0;
      write(Flag::kOptimal);
      return;
    }
    if (TUNE(DEBUG, 0)) fprintf(stderr, "attempt %g failed: outcome %d gap %g obj %g pivots %ld xmax %g\n", attempt.care.tolerance, (int)outcome, verdict_.gap, verdict_.objective, finish_.pivots(), design_->largest_scaled(point_.x));
  }
  write(verdict_.gap <= settings_.tolerance ? Flag::kOptimal : Flag::kFailure);
}

bool ColumnSolver::finish_on_support() {
  spare_ = point_;
  if (support_.finish(*design_, column_, point_) && certify()) {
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
bool ColumnSolver::certify() {
  column_.confine(point_.x);
  column_.confine_dual(point_.y);
  if (problem_.single) round_to_single();
  verdict_ = certificate_.judge(*design_, column_, point_.x, point_.y);
  return verdict_.gap <= settings_.tolerance;
}

// Inward, where the nearest single is outside the bounds.
void ColumnSolver::round_to_single() {
  constexpr float kFar = std::numeric_limits<float>::infinity();
  for (Index j = 0; j < point_.x.size(); ++j) {
    const auto nearest = static_cast<float>(point_.x[j]);
    const float inward = std::nextafter(nearest, nearest < point_.x[j] ? kFar : -kFar);
    const Cost cost = column_.cost(j);
    const bool move = cost.clamp(nearest) != nearest && cost.clamp(inward) == inward;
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
  if (flag == Flag::kOptimal && point_.has_basis) {
    put(outputs_.basis, point_.basic.matrix());
  }
  put_one(outputs_.exitflag, static_cast<int>(flag));
  put_one(outputs_.objective, verdict_.objective);
  put_one(outputs_.gap, verdict_.gap);
  put_one(outputs_.pivots, pivots_);
  tally_.add(flag);
}

}  // namespace admm_gat
