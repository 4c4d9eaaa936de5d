#include "solver/column_solver.h"

namespace admm_gat {
namespace {

// From a point with a larger gap, a tableau does better to start afresh.
constexpr double kCloseGap = 1e-3;

}  // namespace

using Proof = Verdict::Proof;

ColumnSolver::ColumnSolver(const Problem& problem, const Settings& settings,
                           const Route& route, const Outputs& outputs,
                           Watch& watch)
    : problem_(problem),
      settings_(settings),
      route_(route),
      watch_(watch),
      promise_(problem, settings.tolerance),
      column_(problem),
      point_(problem.rows(), problem.unknowns()),
      spare_(0, 0),
      support_(problem.rows(), problem.unknowns(), promise_, watch),
      repair_(problem.unknowns(), watch),
      certificate_(problem.rows(), problem.unknowns(), promise_,
                   Arithmetic::kDouble, watch),
      judge_(problem),
      writer_(problem, outputs) {}

void ColumnSolver::load(const Design& design, Index column, Index page) {
  design_ = &design;
  number_ = column;
  page_ = page;
  pivots_ = 0;
  point_.x_low = point_.y_low = VectorXd();
  column_.load(column, page);
  far_limits_.lift(design, column_);
  judge_.forget();
  start_.reset();
  judge_.turn_to({design_, &column_, &certificate_});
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
      keep_start();
      return Origin::kWarmStart;
    }
  }
  start_from_nothing();
  if (settings_.x0.empty()) return Origin::kNothing;
  settings_.x0.read(number_, page_, point_.x);
  column_.confine(point_.x);
  return Origin::kGuess;
}

void ColumnSolver::keep_start() {
  column_.confine(point_.x);
  column_.confine_dual(point_.y);
}

void ColumnSolver::finish(Nearness nearness) {
  try {
    if (!search(nearness)) return write_best(Flag::kFailure);
  } catch (const OutOfTime&) {
    return stop_short();
  }
  const Finding& finding = judge_.finding();
  write(finding.infeasible ? Flag::kInfeasible : Flag::kOptimal, finding);
}

// True if the point is the answer. Otherwise the judge has the best there is.
bool ColumnSolver::search(Nearness nearness) {
  if (!needs_interior()) return by_tableau(nearness);
  start_ = point_;
  const bool settled = by_interior(nearness);
  if (settled && judge_.finding().is_final()) return true;
  // A tableau reaches further, and gives exact zeros where no face was found.
  using Crossover = Route::Crossover;
  if (route_.crossover == Crossover::kNever ||
      (route_.crossover == Crossover::kIfUnproved && judge_.has_proof())) {
    return settled;
  }
  judge_.recall(point_);
  const bool close = judge_.finding().verdict.gap < kCloseGap;
  if (!close) start_from_nothing();
  return by_tableau(close ? Nearness::kClose : Nearness::kFar);
}

// Each equality needs a basic unknown, however few ADMM has found.
bool ColumnSolver::needs_interior() const {
  if (route_.path != Path::kLarge) return design_->is_sparse();
  Index basic = 0;
  for (Index j = 0; j < column_.unknowns(); ++j) {
    const Cost cost = column_.cost(j);
    basic += cost.free() || !cost.is_breakpoint(point_.x[j]) ? 1 : 0;
  }
  const Index equalities =
      column_.first_inequality() - column_.first_constraint();
  return std::min({std::max(basic, equalities), column_.rows(),
                   column_.unknowns()}) >= route_.interior_from;
}

Interior& ColumnSolver::interior() {
  return interior_ ? *interior_ : interior_.emplace(*design_, pivots_, watch_);
}

// The free unknowns that count as dependent are fixed at zero.
bool ColumnSolver::by_interior(Nearness nearness) {
  GramRank& rank = certificate_.gram_rank();
  rank.reveal(*design_, column_, GramRank::of_free_unknowns(column_));
  std::optional<Column> copy;
  for (const Index j : rank.dependent()) {
    if (!copy) copy.emplace(column_);
    copy->lower[j] = copy->upper[j] = 0;
  }
  const Column& reduced = copy ? *copy : column_;
  reduced.confine(point_.x);

  Interior& method = interior();
  for (const Arithmetic arithmetic : design_->arithmetics()) {
    method.work_in(arithmetic);
    if (method.solve(reduced, nearness, point_, judge_)) return true;
    repair_.apply(*design_, column_, &method, point_);
    judge_.consider(point_);
    if (!judge_.has_feasible() && method.find_ray(column_, point_, judge_)) {
      return true;
    }
    // With a proof in hand, more digits could only give exact zeros.
    if (judge_.has_proof() && !method.is_quick_in_double_double()) break;
    nearness = Nearness::kFar;
  }
  return false;
}

// Double-double goes on from where double precision ended.
bool ColumnSolver::by_tableau(Nearness nearness) {
  for (const Arithmetic arithmetic :
       {Arithmetic::kDouble, Arithmetic::kDoubleDouble}) {
    if (arithmetic == Arithmetic::kDouble && design_->is_sparse()) continue;
    std::optional<TableauSolver>& method =
        tableau_[static_cast<int>(arithmetic)];
    if (!method) {
      method.emplace(problem_.rows(), problem_.unknowns(), promise_, arithmetic,
                     pivots_, watch_);
    }
    judge_.reject_dependence();
    if (method->solve(*design_, column_, nearness, point_, judge_)) return true;
    nearness = Nearness::kClose;
  }
  return false;
}

void ColumnSolver::start_from_nothing() {
  point_.x.setZero();
  point_.y.setZero();
  point_.has_basis = false;
  column_.confine(point_.x);
}

// A second round starts from the vertex of the first, where floats tell the
// small residuals apart.
bool ColumnSolver::finish_small(const SmallDesign& small) {
  small_.start(*design_, small, column_, point_);
  for (int round = 0; round < 2 && small_.solve(point_, pivots_); ++round) {
    const Finding& finding = judge_.assess(point_);
    if (finding.is_final() && certificate_.sides_agree()) {
      write(Flag::kOptimal, finding);
      return true;
    }
  }
  return false;
}

bool ColumnSolver::finish_on_support(int pursuit_rounds) {
  spare_ = point_;
  if (support_.finish(*design_, column_, pursuit_rounds, point_) &&
      judge_.assess(point_).verdict.proof == Proof::kFull) {
    write(Flag::kOptimal, judge_.finding());
    return true;
  }
  point_ = spare_;
  return false;
}

bool ColumnSolver::certify_as_it_is() {
  repair_.apply(*design_, column_, design_->is_sparse() ? &interior() : nullptr,
                point_);
  if (judge_.assess(point_).verdict.proof < Proof::kExcused) return false;
  write(Flag::kOptimal, judge_.finding());
  return true;
}

void ColumnSolver::stop_short() {
  judge_.turn_to({design_, &column_, &certificate_});
  judge_.consider_in_haste(point_);
  write_best(Flag::kLimit);
}

// A search that was cut short must also show that no row hides the others.
void ColumnSolver::write_best(Flag otherwise) {
  if (start_ && !judge_.has_proof()) {
    judge_.turn_to({design_, &column_, &certificate_});
    judge_.consider_in_haste(*start_);
  }
  judge_.recall(point_);
  const Proof enough =
      otherwise == Flag::kLimit ? Proof::kExcused : Proof::kFormal;
  const Finding& finding = judge_.finding();
  write(finding.verdict.proof >= enough ? Flag::kOptimal : otherwise, finding);
}

void ColumnSolver::write_no_data() { write(Flag::kNoData, {}); }

double ColumnSolver::objective() {
  return certificate_.objective(*design_, column_, point_);
}

void ColumnSolver::write(Flag flag, const Finding& finding) {
  if (flag == Flag::kOptimal && !far_limits_.hold_at(*design_, finding.X)) {
    Finding unproved = finding;
    unproved.verdict.gap = kInf;
    return write_as(Flag::kFailure, unproved);
  }
  write_as(flag, finding);
}

void ColumnSolver::write_as(Flag flag, const Finding& finding) {
  last_flag_ = flag;
  writer_.write(page_ * problem_.columns + number_, flag, finding, column_,
                point_, pivots_);
}

}  // namespace admm_gat
