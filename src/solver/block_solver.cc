#include "solver/block_solver.h"

#include <numeric>

namespace admm_gat {
namespace {

// Iterations between two looks at a column.
constexpr Index kInterval = 10;
// Rounds of matching pursuit: to add the small entries that ADMM is slow to
// find, and to find them all.
constexpr int kShortPursuit = 3;
constexpr int kLongPursuit = 10;
// The iterations after which a block drops the unknowns that none of its
// columns uses. The finish takes back the few that were needed after all.
constexpr Index kFirstShrink = 8;
constexpr Index kSecondShrink = 21;
// Restarts end after this many handovers' worth of iterations.
constexpr Index kMostRestarts = 8;

}  // namespace

template <typename Real>
BlockSolver<Real>::BlockSolver(const Problem& problem, const Settings& settings,
                               const Plan& plan, const Outputs& outputs,
                               Observer& observer, Watch& watch)
    : problem_(problem),
      settings_(settings),
      plan_(plan),
      outputs_(outputs),
      observer_(observer),
      watch_(watch),
      span_(penalised_variables(problem)),
      solver_(problem, settings, plan.route, outputs, watch) {}

template <typename Real>
void BlockSolver<Real>::open(Page<Real>& page) {
  page_ = &page;
  block_.reset();
  solver_.forget_page();
}

template <typename Real>
void BlockSolver<Real>::solve(Index first, Index last) {
  first_ = first;
  waiting_.resize(last - first);
  std::iota(waiting_.rbegin(), waiting_.rend(), first);
  progress_.resize(last - first);
  try {
    if (page_->small && page_->small->is_usable && !shows_iterates()) {
      solve_small();
    }
    while (!waiting_.empty()) {
      plan_.uses_admm ? solve_with_admm() : solve_without_admm();
      if (plan_.chains) follow_chain();
    }
  } catch (const OutOfTime&) {
    stop_short();
  }
  if (first == 0 && block_ && outputs_.P != nullptr) {
    block_->read_P(span_, outputs_.P + page_->number * span_.size);
  }
}

// False, with the column written out, if there is nothing to solve.
template <typename Real>
bool BlockSolver<Real>::load(Index column) {
  solver_.load(page_->design, column, page_->number);
  if (!solver_.column().usable()) solver_.write_no_data();
  return solver_.column().usable();
}

// The columns that it cannot prove go on waiting.
template <typename Real>
void BlockSolver<Real>::solve_small() {
  for (Index k = count(waiting_) - 1; k >= 0; --k) {
    watch_.check();
    if (!load(waiting_[k]) || solver_.finish_small(*page_->small)) {
      waiting_.erase(waiting_.begin() + k);
    }
  }
}

template <typename Real>
void BlockSolver<Real>::solve_without_admm() {
  watch_.check();
  if (load(waiting_.back())) {
    const bool warm = solver_.load_start() == ColumnSolver::Origin::kWarmStart;
    finish_from(warm ? Nearness::kClose : Nearness::kFar);
  }
  waiting_.pop_back();
}

template <typename Real>
void BlockSolver<Real>::finish_from(Nearness nearness) {
  const bool sparse = nearness != Nearness::kFar && plan_.tries_support &&
                      !solver_.point().has_basis;
  if (!(sparse && solver_.finish_on_support(kShortPursuit))) {
    solver_.finish(nearness);
  }
}

// It ends at a column without an optimum to go on from.
template <typename Real>
void BlockSolver<Real>::follow_chain() {
  for (; !waiting_.empty() && solver_.holds_optimum(); waiting_.pop_back()) {
    watch_.check();
    if (!load(waiting_.back())) continue;
    solver_.keep_start();
    finish_from(Nearness::kNeighbour);
  }
}

template <typename Real>
void BlockSolver<Real>::solve_with_admm() {
  for (; plan_.pursues_first && !waiting_.empty(); waiting_.pop_back()) {
    if (!load(waiting_.back())) continue;
    solver_.load_start();
    if (!solver_.finish_on_support(kLongPursuit)) break;
  }
  if (waiting_.empty()) return;
  if (!block_) {
    page_->prepare(plan_.layout, !settings_.own_penalties(), watch_);
    block_.emplace(page_->design, page_->constraint(), page_->first_step(),
                   plan_.balance, plan_.relaxation, plan_.block_width, watch_);
  }
  fill_block();
  run_admm(*block_, plan_.schedule, *this, watch_);
}

template <typename Real>
void BlockSolver<Real>::fill_block() {
  using Origin = ColumnSolver::Origin;
  const std::optional<WarmStart>& warm = settings_.warm_start;
  const bool own = settings_.own_penalties();
  const Array* given_P = own ? &settings_.P : (warm ? &warm->P : nullptr);
  const Array* given_rho = own ? &settings_.rho : (warm ? &warm->rho : nullptr);

  if (given_P == nullptr || given_P->empty()) {
    block_->clear(nullptr);
  } else {
    VectorXd P = VectorXd::Constant(plan_.layout.size(), kNaN);
    given_P->read(0, page_->number,
                  P.segment(span_.first - plan_.layout.first(), span_.size));
    block_->clear(&P);
  }

  iterations_ = -1;
  for (; !waiting_.empty() && block_->active() < plan_.block_width;
       waiting_.pop_back()) {
    const Index column = waiting_.back();
    if (!load(column)) continue;
    Start start;
    if (warm || !settings_.x0.empty()) {
      const Origin origin = solver_.load_start();
      if (origin != Origin::kNothing) start.x = &solver_.point().x;
      if (origin == Origin::kWarmStart) start.y = &solver_.point().y;
    }
    if (given_rho != nullptr && !given_rho->empty()) {
      start.rho = given_rho->at(column, page_->number);
    }
    block_->add(column, solver_.column(), start);
    progress_[column - first_] = {settings_.polish ? plan_.handover : 0,
                                  100 * settings_.tolerance};
  }
}

// Time is up: every column left is written out as it stands.
template <typename Real>
void BlockSolver<Real>::stop_short() {
  for (Index i = block_ ? block_->active() - 1 : -1; i >= 0; --i) {
    if (iterations_ < 0) {  // it has no iterate yet
      waiting_.push_back(block_->id(i));
    } else {
      read(i);
      solver_.stop_short();
    }
    retire(i);
  }
  for (const Index column : waiting_) {
    if (!load(column)) continue;
    solver_.load_start();
    solver_.stop_short();
  }
}

template <typename Real>
bool BlockSolver<Real>::shows_iterates() const {
  return first_ == 0 && page_->number == 0 && observer_.wants_iterates();
}

template <typename Real>
bool BlockSolver<Real>::needs_residuals(Index iterations) const {
  return settings_.history || shows_iterates() ||
         (!settings_.polish && iterations % kInterval == 1);
}

template <typename Real>
void BlockSolver<Real>::review(Index iterations) {
  iterations_ = iterations;
  if (!settings_.polish) {
    watch_.report(static_cast<double>(iterations) /
                  (1 + settings_.max_iterations));
  }
  if (iterations > 0 && (settings_.history || shows_iterates())) {
    record(iterations);
  }
  // From the back, since a removal moves the last column.
  for (Index i = block_->active() - 1; i >= 0; --i) {
    if (settings_.polish ? hand_over(i, iterations) : test_gap(i, iterations)) {
      retire(i);
    }
  }
  if (plan_.shrinks &&
      (iterations == kFirstShrink || iterations == kSecondShrink)) {
    block_->shrink();
  }
}

// True once column i is finished.
template <typename Real>
bool BlockSolver<Real>::hand_over(Index i, Index iterations) {
  Index& due = progress_[block_->id(i) - first_].due;
  if (iterations < due) return false;
  watch_.check();
  read(i);
  if (plan_.tries_support) {
    if (solver_.finish_on_support(kShortPursuit)) return true;
    due = std::min<Index>(iterations + kInterval, plan_.last_handover);
    if (iterations < due) return false;
  }
  due = iterations + plan_.handover;
  if (due <=
          std::min(kMostRestarts * plan_.handover, settings_.max_iterations) &&
      block_->restart_finer(i, solver_.column(), solver_.point().x)) {
    return false;
  }
  solver_.finish(Nearness::kClose);
  return true;
}

// A certificate costs a few iterations, so the residuals say when to try one.
// They do not decide: they can be small at twice the optimum.
template <typename Real>
bool BlockSolver<Real>::test_gap(Index i, Index iterations) {
  Progress& progress = progress_[block_->id(i) - first_];
  const bool last = iterations == settings_.max_iterations;
  const double residual =
      iterations % kInterval == 1 ? block_->relative_residual(i) : kInf;
  if (!last && iterations < progress.due && residual > progress.residual) {
    return false;
  }
  watch_.check();
  read(i);
  if (solver_.certify_as_it_is()) return true;
  if (last) {
    solver_.stop_short();
    return true;
  }
  if (block_->restart_uncapped(i, solver_.column())) {
    progress = {0, 100 * settings_.tolerance};
    return false;
  }
  progress.due = std::max(2 * iterations, 2 * kInterval) + 1;
  // Expect the gap to fall with the residuals.
  if (residual <= progress.residual) {
    progress.residual =
        residual *
        std::clamp(2 * settings_.tolerance / solver_.gap(), 0.2, 0.8);
  }
  return false;
}

template <typename Real>
void BlockSolver<Real>::read(Index i) {
  load(block_->id(i));
  block_->read(i, solver_.column(), solver_.point());
}

template <typename Real>
void BlockSolver<Real>::record(Index iterations) {
  for (Index i = 0; i < block_->active(); ++i) {
    const Index k = position(block_->id(i));
    if (outputs_.history == nullptr && k > 0) continue;
    read(i);
    const Iterate iterate{block_->penalties().primal_residual(i),
                          block_->penalties().dual_residual(i),
                          solver_.objective(), block_->rho(i)};
    if (outputs_.history != nullptr) outputs_.history[k].push_back(iterate);
    if (k == 0 && shows_iterates()) observer_.show(iterations, iterate);
  }
  if (first_ == 0 && outputs_.P_history != nullptr) {
    block_->read_P(
        span_,
        outputs_.P_history[page_->number].emplace_back(span_.size).data());
  }
}

template <typename Real>
void BlockSolver<Real>::retire(Index i) {
  const Index k = position(block_->id(i));
  if (outputs_.iterations != nullptr) {
    outputs_.iterations[k] =
        static_cast<double>(std::max<Index>(iterations_, 0));
    outputs_.rho[k] = block_->rho(i);
  }
  block_->remove(i);
}

template class BlockSolver<float>;
template class BlockSolver<double>;

}  // namespace admm_gat
