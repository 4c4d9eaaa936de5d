#include "proof/judge.h"

namespace admm_gat {
namespace {

// Feasible comes before cheap. NaN is last.
bool has_better_x(const Verdict& a, const Verdict& b) {
  const auto key = [](const Verdict& v) {
    return std::isfinite(v.objective) ? std::pair(v.miss, v.objective)
                                      : std::pair(kInf, kInf);
  };
  return key(a) < key(b);
}

bool replaces(const Verdict& later, const Verdict& earlier) {
  if (later.proof != earlier.proof) return later.proof > earlier.proof;
  return has_better_x(later, earlier) ||
         (!has_better_x(earlier, later) && later.gap <= earlier.gap);
}

}  // namespace

void Finding::reject_dependence() {
  if (!std::exchange(rests_on_dependence, false) || has_zero_y) return;
  verdict = {Verdict::Proof::kNone, verdict.objective};
  rank_deficient = false;
}

const Finding& Judge::assess(Point& point) {
  round_x(point);
  finding_.infeasible = false;
  Certificate& certificate = *instance_.certificate;
  finding_.verdict = certificate.judge(*instance_.design, *instance_.column,
                                       point, finding_.X);
  finding_.rank_deficient =
      instance_.has_fixed_dependent ||
      (finding_.verdict.gap < kInf && !certificate.dependent().empty());
  finding_.rests_on_dependence =
      finding_.verdict.gap < kInf && rests_on_dependence(point);
  finding_.has_zero_y = finding_.rests_on_dependence && point.y.isZero(0);
  return finding_;
}

void Judge::consider(Point& point) {
  assess(point);
  finding_.reject_dependence();
  keep(point, false);
}

void Judge::consider_in_haste(Point& point) {
  try {
    assess(point);
    finding_.reject_dependence();
  } catch (const OutOfTime&) {
    finding_ = {finding_.X, instance_.certificate->without_gap()};
  }
  try {
    keep(point, false);
  } catch (const OutOfTime&) {
    return;  // The better of the two is kept by then.
  }
}

bool Judge::accepts(Point& point) {
  const bool proved = assess(point).proved();
  if (!finding_.is_final()) keep(point, true);
  return proved;
}

// The y of one point bounds the gap of any other x. So the better x is also
// judged with the other y.
void Judge::keep(const Point& point, bool is_optimum) {
  std::optional<Kept> other =
      std::exchange(best_, Kept{point, finding_, is_optimum});
  if (!other) return;
  const bool is_better = replaces(finding_.verdict, other->finding.verdict);
  if (!is_better) std::swap(*best_, *other);
  if (best_->finding.proved()) return;

  // The proof prefers to count as dependent the unknowns that x does not use.
  const Index n = point.x.size();
  const Kept first = *other;
  other->point.x = best_->point.x;
  other->point.basic.head(n) = best_->point.basic.head(n);
  other->finding = assess(other->point);
  other->point.has_basis = false;
  if (!other->has_optimal_y) other->finding.reject_dependence();
  if (other->finding.X != best_->finding.X) {
    // It uses unknowns that the last method has fixed as dependent, so it is
    // no answer for the matrix of which that speaks.
    if (first.has_optimal_y) best_ = first;
    return;
  }
  // Two gaps near 1 do not show which y is the better.
  const auto weakness = [](const Kept& kept) {
    const double gap = kept.finding.verdict.gap;
    return std::pair(gap == kInf || !kept.has_optimal_y, gap);
  };
  if (weakness(*other) < weakness(*best_)) {
    best_ = std::move(other);
  }
}

void Judge::recall(Point& point) {
  if (!best_) return;
  point = best_->point;
  finding_ = best_->finding;
}

void Judge::reject_dependence() {
  if (!best_) return;
  best_->finding.reject_dependence();
  best_->has_optimal_y = false;
}

// A column that has no entry in the constraints casts no doubt on their ray.
bool Judge::refutes(Point& point) {
  const auto [design, column, certificate, has_fixed] = instance_;
  if (!certificate->refutes(*design, *column, point)) return false;
  finding_.infeasible = true;
  finding_.rank_deficient = has_fixed;
  const Index first = column->first_constraint();
  for (const Index j : certificate->dependent()) {
    design->for_each(j, [&](Index i, double entry) {
      finding_.rank_deficient |= i >= first && entry != 0;
    });
  }
  return true;
}

// X may not rest on a dependent column, nor the proof on one with a cost, or on
// one that an inequality may tell from the others. One of zeros does no harm.
bool Judge::rests_on_dependence(const Point& point) const {
  const Column& column = *instance_.column;
  const Indices& dependent = instance_.certificate->dependent();
  return std::any_of(dependent.begin(), dependent.end(), [&](Index j) {
    bool counts = false;
    instance_.design->for_each(j, [&](Index i, double entry) {
      counts |= entry != 0 && column.uses(i) &&
                (i < column.first_inequality() || point.y[i] != 0);
    });
    const Cost cost = column.cost(j);
    return counts && (cost.right > 0 || (cost.free() && finding_.X[j] != 0) ||
                      column.first_inequality() < column.rows());
  });
}

// A single is rounded inward, where the nearest one is outside the bounds.
void Judge::round_x(Point& point) {
  const Column& column = *instance_.column;
  VectorXd& X = finding_.X;
  column.confine(point.x);
  X = point.x;
  for (Index j = 0; single_ && j < X.size(); ++j) {
    constexpr float kEnd = std::numeric_limits<float>::infinity();
    constexpr double kLast = std::numeric_limits<float>::max();
    const auto nearest = static_cast<float>(std::clamp(X[j], -kLast, kLast));
    const float inward = std::nextafter(nearest, nearest < X[j] ? kEnd : -kEnd);
    const Cost cost = column.cost(j);
    const bool move =
        cost.clamp(nearest) != nearest && cost.clamp(inward) == inward;
    X[j] = move ? inward : nearest;
  }
}

}  // namespace admm_gat
