#include "solver/column_solver.h"

#include "solver/path.h"

namespace admm_gat {

using Outcome = Finish::Outcome;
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
      finish_(problem.rows(), problem.unknowns(), promise_, Arithmetic::kDouble,
              watch),
      support_(problem.rows(), problem.unknowns(), promise_, watch),
      repair_(problem.unknowns(), watch),
      certificate_(problem.rows(), problem.unknowns(), promise_,
                   Arithmetic::kDouble, watch) {}

void ColumnSolver::load(const Design& design, Index column, Index page) {
  design_ = &design;
  number_ = column;
  page_ = page;
  pivots_ = 0;
  point_.x_low = point_.y_low = VectorXd();
  column_.load(column, page);
  lift_far_limits();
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
bool ColumnSolver::is_within_far_limits() const {
  return far_limit_ == kInf ||
         2 * design_->scale().head(X_.size()).dot(X_.cwiseAbs()) <= far_limit_;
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
  if (needs_interior()) {
    finish_by_interior(nearness);
  } else if (!finish_in_double(nearness)) {
    finish_in_double_double(Nearness::kClose);
  }
}

bool ColumnSolver::needs_interior() const {
  if (design_->path() != Path::kLarge) return design_->is_sparse();
  Index basic = 0;
  for (Index j = 0; j < column_.unknowns(); ++j) {
    const Cost cost = column_.cost(j);
    basic += cost.free() || !cost.is_breakpoint(point_.x[j]) ? 1 : 0;
  }
  return outgrows_tableau(problem_, std::min(basic, column_.rows()));
}

Interior& ColumnSolver::interior() {
  return interior_ ? *interior_ : interior_.emplace(*design_, watch_);
}

// What normal equations cannot prove is left to a tableau, if one is in reach.
void ColumnSolver::finish_by_interior(Nearness nearness) {
  Column reduced = column_;
  GramRank& rank = certificate_.gram_rank();
  rank.reveal(*design_, column_, GramRank::of_free_unknowns(column_));
  for (const Index j : rank.dependent()) {
    reduced.lower[j] = reduced.upper[j] = 0;
  }
  reduced.confine(point_.x);

  const bool settled = interior().solve(reduced, nearness, point_);
  pivots_ += interior().take_steps();
  if (!settled) repair_.apply(*design_, column_, &interior(), point_);
  certify();
  if (verdict_.gap == kInf && !settled && refute_by_interior()) return;
  const bool proved = verdict_.proof == Proof::kFull && !rests_on_dependence();
  // Only a small tableau is worth the exact zeros that an unsettled x lacks.
  if (proved ? settled || !has_small_tableau(problem_)
             : !fits_tableau(problem_, *design_)) {
    return write(verdict_.proof == Proof::kNone ? Flag::kFailure
                                                : Flag::kOptimal);
  }
  // An x that has diverged is no start.
  if (!(point_.x.array().abs() < kFar).all()) start_from_nothing();
  nearness = verdict_.gap < 1e-3 ? Nearness::kClose : Nearness::kFar;
  if (design_->is_sparse() || !finish_in_double(nearness)) {
    finish_in_double_double(nearness);
  }
}

bool ColumnSolver::refute_by_interior() {
  if (!column_.has_constraints()) return false;
  spare_ = point_;
  interior().find_ray(column_, spare_);
  pivots_ += interior().take_steps();
  column_.confine(spare_.x);
  if (!certificate_.refutes(*design_, column_, spare_)) return false;
  std::swap(point_, spare_);
  write_infeasible(certificate_.dependent());
  return true;
}

// It settles for nothing that more digits could improve on.
bool ColumnSolver::finish_in_double(Nearness nearness) {
  const Outcome outcome = finish_.solve(*design_, column_, nearness, point_);
  pivots_ += finish_.pivots();
  if (outcome == Outcome::kStalled) return false;
  if (outcome == Outcome::kInfeasible) {
    if (!certificate_.refutes(*design_, column_, point_)) return false;
    write_infeasible(certificate_.dependent());
    return true;
  }
  if (certify() != Proof::kFull) {
    support_.refit(*design_, column_, point_.x);
    if (certify() != Proof::kFull) return false;
  }
  if (rests_on_dependence()) return false;
  write(Flag::kOptimal);
  return true;
}

// X may not rest on a dependent column, nor the proof on one with a cost, or on
// one that an inequality may tell from the others. One of zeros does no harm.
bool ColumnSolver::rests_on_dependence() const {
  const Indices& dependent = certificate_.dependent();
  return std::any_of(dependent.begin(), dependent.end(), [&](Index j) {
    bool counts = false;
    design_->for_each(j, [&](Index i, double entry) {
      counts |= entry != 0 && column_.uses(i) &&
                (i < column_.first_inequality() || point_.y[i] != 0);
    });
    const Cost cost = column_.cost(j);
    return counts && (cost.right > 0 || (cost.free() && X_[j] != 0) ||
                      column_.first_inequality() < column_.rows());
  });
}

void ColumnSolver::finish_in_double_double(Nearness nearness) {
  if (!precise_) {
    precise_.emplace(problem_.rows(), problem_.unknowns(), promise_, watch_);
  }
  const Outcome outcome = precise_->solve(*design_, column_, nearness, point_);
  pivots_ += precise_->pivots();
  Certificate& certificate = precise_->certificate();
  if (outcome == Outcome::kInfeasible &&
      certificate.refutes(precise_->design(), precise_->column(), point_)) {
    rank_deficient_ = precise_->fixed_any() || !certificate.dependent().empty();
    write(Flag::kInfeasible);
  } else if (certify_precisely() != Proof::kNone) {
    write(Flag::kOptimal);
  } else {
    write_best_rounded();
  }
}

// X cannot hold the optimum, whose y still bounds the gap of any other x.
void ColumnSolver::write_best_rounded() {
  spare_ = point_;
  precise_->solve_for_rounded(spare_);
  pivots_ += precise_->pivots();
  const Verdict first = verdict_;
  // The proof prefers to count as dependent the unknowns that x does not use.
  const auto swap_x = [&] {
    const Index n = point_.x.size();
    point_.x.swap(spare_.x);
    point_.basic.head(n).swap(spare_.basic.head(n));
  };
  swap_x();
  if (certify_precisely() == Proof::kNone &&
      std::pair(first.gap == kInf, first.objective) <=
          std::pair(verdict_.gap == kInf, verdict_.objective)) {
    swap_x();
    certify_precisely();
  }
  point_.has_basis = false;
  write(verdict_.proof == Proof::kNone ? Flag::kFailure : Flag::kOptimal);
}

void ColumnSolver::start_from_nothing() {
  point_.x.setZero();
  point_.y.setZero();
  point_.has_basis = false;
  column_.confine(point_.x);
}

bool ColumnSolver::finish_on_support(int pursuit_rounds) {
  spare_ = point_;
  if (support_.finish(*design_, column_, pursuit_rounds, point_) &&
      certify() == Proof::kFull) {
    write(Flag::kOptimal);
    return true;
  }
  point_ = spare_;
  return false;
}

bool ColumnSolver::certify_as_it_is() {
  repair_.apply(*design_, column_, design_->is_sparse() ? &interior() : nullptr,
                point_);
  if (certify() < Proof::kExcused) return false;
  write(Flag::kOptimal);
  return true;
}

void ColumnSolver::stop_short() {
  try {
    certify();
  } catch (const OutOfTime&) {
    point_.x = X_;
    verdict_ = {Proof::kNone, objective()};
    rank_deficient_ = false;
  }
  write(verdict_.proof < Proof::kExcused ? Flag::kLimit : Flag::kOptimal);
}

// A column that has no entry in the constraints casts no doubt on their ray.
void ColumnSolver::write_infeasible(const Indices& dependent) {
  rank_deficient_ = false;
  for (const Index j : dependent) {
    design_->for_each(j, [&](Index i, double entry) {
      rank_deficient_ |= i >= column_.first_constraint() && entry != 0;
    });
  }
  write(Flag::kInfeasible);
}

void ColumnSolver::write_no_data() {
  rank_deficient_ = false;
  write(Flag::kNoData);
}

double ColumnSolver::objective() {
  return certificate_.objective(*design_, column_, point_);
}

Proof ColumnSolver::certify() {
  take_X(column_);
  verdict_ = certificate_.judge(*design_, column_, point_, X_);
  rank_deficient_ = verdict_.gap < kInf && !certificate_.dependent().empty();
  return verdict_.proof;
}

Proof ColumnSolver::certify_precisely() {
  Certificate& certificate = precise_->certificate();
  take_X(precise_->column());
  verdict_ =
      certificate.judge(precise_->design(), precise_->column(), point_, X_);
  rank_deficient_ = precise_->fixed_any() ||
                    (verdict_.gap < kInf && !certificate.dependent().empty());
  return verdict_.proof;
}

// A single is rounded inward, where the nearest one is outside the bounds.
void ColumnSolver::take_X(const Column& column) {
  column.confine(point_.x);
  X_ = point_.x;
  for (Index j = 0; problem_.single && j < X_.size(); ++j) {
    constexpr float kEnd = std::numeric_limits<float>::infinity();
    constexpr double kLast = std::numeric_limits<float>::max();
    const auto nearest = static_cast<float>(std::clamp(X_[j], -kLast, kLast));
    const float inward =
        std::nextafter(nearest, nearest < X_[j] ? kEnd : -kEnd);
    const Cost cost = column.cost(j);
    const bool move =
        cost.clamp(nearest) != nearest && cost.clamp(inward) == inward;
    X_[j] = move ? inward : nearest;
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
  if (flag == Flag::kOptimal && !is_within_far_limits()) {
    flag = Flag::kFailure;
    verdict_.gap = kInf;
  }
  if (flag == Flag::kInfeasible || flag == Flag::kNoData) {
    X_.setConstant(problem_.unknowns(), kNaN);
    verdict_ = {};
  }
  if (outputs_.dual != nullptr) {
    if (flag != Flag::kOptimal && !point_.y.allFinite()) point_.y.setZero();
    column_.confine_dual(point_.y);
    if (flag == Flag::kNoData) point_.y.setConstant(kNaN);
  }
  put(outputs_.x, X_);
  put(outputs_.x_single, X_);
  put(outputs_.dual, point_.y);
  if (flag != Flag::kOptimal || !point_.has_basis) point_.basic.setZero();
  put(outputs_.basis, point_.basic.matrix());
  put_one(outputs_.exitflag, static_cast<int>(flag));
  put_one(outputs_.objective, verdict_.objective);
  put_one(outputs_.gap,
          flag == Flag::kOptimal ? verdict_.net_gap : verdict_.gap);
  put_one(outputs_.pivots, pivots_);
  last_flag_ = flag;
  tally_.add(flag);
  tally_.rank_deficient += rank_deficient_ ? 1 : 0;
}

}  // namespace admm_gat
