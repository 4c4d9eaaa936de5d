#include "solver/column_solver.h"

#include "solver/path.h"

namespace admm_gat {

using Proof = Verdict::Proof;

ColumnSolver::ColumnSolver(const Problem& problem, const Settings& settings,
                           const Outputs& outputs, Watch& watch)
    : problem_(problem),
      settings_(settings),
      outputs_(outputs),
      watch_(watch),
      promise_(problem, settings.tolerance),
      column_(problem),
      point_(problem.rows(), problem.unknowns()),
      spare_(0, 0),
      support_(problem.rows(), problem.unknowns(), promise_, watch),
      repair_(problem.unknowns(), watch),
      certificate_(problem.rows(), problem.unknowns(), promise_,
                   Arithmetic::kDouble, watch),
      judge_(problem) {}

void ColumnSolver::load(const Design& design, Index column, Index page) {
  design_ = &design;
  number_ = column;
  page_ = page;
  pivots_ = 0;
  point_.x_low = point_.y_low = VectorXd();
  column_.load(column, page);
  lift_far_limits();
  judge_.forget();
  start_.reset();
  judge_.sit_in({design_, &column_, &certificate_});
}

// A limit such as 1e30 or realmax stands for none, and would swamp or overflow
// the rest. One that is this far beyond all other data cannot bind within the
// limit on the condition number, so it is only checked at the end.
void ColumnSolver::lift_far_limits() {
  far_limit_ = kInf;
  const Index first = column_.first_inequality();
  auto limits = column_.h.tail(column_.rows() - first);
  if (!(limits.array() >= kFar).any()) return;
  const VectorXd given = limits;
  limits = (given.array() < kFar).select(given, 0);
  const double data = design_->data_size(column_);
  limits = given;
  for (Index i = first; i < column_.rows(); ++i) {
    const double scaled = column_.h[i] * design_->row_scale()[i];
    if (column_.h[i] < kFar || scaled < kFar * data) continue;
    far_limit_ = std::min(far_limit_, scaled);
    column_.lift_limit(i);
  }
}

// No entry of the scaled G is above 2.
bool ColumnSolver::is_within_far_limits(const VectorXd& X) const {
  return far_limit_ == kInf ||
         2 * design_->scale().head(X.size()).dot(X.cwiseAbs()) <= far_limit_;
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
  if (!affords_tableau(problem_, *design_, judge_.has_proof())) return settled;
  judge_.recall(point_);
  const bool close = judge_.finding().verdict.gap < 1e-3;
  if (!close) start_from_nothing();
  return by_tableau(close ? Nearness::kClose : Nearness::kFar);
}

// Each equality needs a basic unknown, however few ADMM has found.
bool ColumnSolver::needs_interior() const {
  if (design_->path() != Path::kLarge) return design_->is_sparse();
  Index basic = 0;
  for (Index j = 0; j < column_.unknowns(); ++j) {
    const Cost cost = column_.cost(j);
    basic += cost.free() || !cost.is_breakpoint(point_.x[j]) ? 1 : 0;
  }
  const Index equalities =
      column_.first_inequality() - column_.first_constraint();
  return outgrows_tableau(problem_,
                          std::min({std::max(basic, equalities), column_.rows(),
                                    column_.unknowns()}));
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
    judge_.doubt_dependence();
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
    const Finding& finding = judge_.hear(point_);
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
      judge_.hear(point_).verdict.proof == Proof::kFull) {
    write(Flag::kOptimal, judge_.finding());
    return true;
  }
  point_ = spare_;
  return false;
}

bool ColumnSolver::certify_as_it_is() {
  repair_.apply(*design_, column_, design_->is_sparse() ? &interior() : nullptr,
                point_);
  if (judge_.hear(point_).verdict.proof < Proof::kExcused) return false;
  write(Flag::kOptimal, judge_.finding());
  return true;
}

void ColumnSolver::stop_short() {
  judge_.sit_in({design_, &column_, &certificate_});
  judge_.consider_in_haste(point_);
  write_best(Flag::kLimit);
}

// A search that was cut short must also show that no row hides the others.
void ColumnSolver::write_best(Flag otherwise) {
  if (start_ && !judge_.has_proof()) {
    judge_.sit_in({design_, &column_, &certificate_});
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
  Verdict verdict = finding.verdict;
  if (flag == Flag::kOptimal && !is_within_far_limits(finding.X)) {
    flag = Flag::kFailure;
    verdict.gap = kInf;
  }
  if (flag == Flag::kInfeasible || flag == Flag::kNoData) {
    verdict = {};
    put(outputs_.x, VectorXd::Constant(problem_.unknowns(), kNaN));
    put(outputs_.x_single, VectorXd::Constant(problem_.unknowns(), kNaN));
  } else {
    put(outputs_.x, finding.X);
    put(outputs_.x_single, finding.X);
  }
  if (outputs_.dual != nullptr) {
    if (flag != Flag::kOptimal && !point_.y.allFinite()) point_.y.setZero();
    column_.confine_dual(point_.y);
    if (flag == Flag::kNoData) point_.y.setConstant(kNaN);
  }
  put(outputs_.dual, point_.y);
  if (flag != Flag::kOptimal || !point_.has_basis) point_.basic.setZero();
  put(outputs_.basis, point_.basic.matrix());
  put_one(outputs_.exitflag, static_cast<int>(flag));
  put_one(outputs_.objective, verdict.objective);
  put_one(outputs_.gap, flag == Flag::kOptimal ? verdict.net_gap : verdict.gap);
  put_one(outputs_.pivots, pivots_);
  last_flag_ = flag;
  tally_.add(flag);
  if (flag == Flag::kFailure) {
    tally_.single_failure += problem_.single ? 1 : 0;
    tally_.coarse_failure += verdict.is_rounding ? 1 : 0;
  }
  tally_.rank_deficient += finding.rank_deficient ? 1 : 0;
}

}  // namespace admm_gat
