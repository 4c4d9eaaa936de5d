// Judges the answers that are found for one column, and keeps the best.
#pragma once

#include "proof/certificate.h"

namespace admm_gat {

// What is to be said of a point.
struct Finding {
  VectorXd X;  // its x, as the user will get it
  Verdict verdict;
  bool infeasible = false;      // its y is a ray
  bool rank_deficient = false;  // columns count as dependent
  bool rests_on_dependence = false;
  bool has_zero_y = false;  // if it does: that bound holds for any matrix

  bool proved() const { return verdict.proof != Verdict::Proof::kNone; }

  // A bound that rests on dependent columns then counts as none. It is true of
  // the matrix in which they are dependent, but only the last method's optimum
  // may be held to no more than that.
  void reject_dependence();

  // True if more digits could not improve on it.
  bool is_final() const {
    return infeasible ||
           (verdict.proof == Verdict::Proof::kFull && !rests_on_dependence);
  }
};

class Judge {
 public:
  // The problem that points are judged in. An exact finish may have its own
  // form of a column.
  struct Instance {
    const Design* design;
    const Column* column;
    Certificate* certificate;
    bool has_fixed_dependent = false;  // unknowns, at zero
  };

  explicit Judge(const Problem& problem) : single_(problem.single) {}

  // For a new column. An Instance must be set before any point is judged.
  void forget() { best_.reset(); }
  void turn_to(const Instance& instance) { instance_ = instance; }

  // Judges a point, and forgets it.
  const Finding& assess(Point& point);

  // The same, but it is kept if it is the best so far.
  void consider(Point& point);

  // The same once time is up. What cannot be proved in no time has no gap.
  void consider_in_haste(Point& point);

  // True if a method's optimum keeps the promise. Unless that is final, it is
  // considered.
  bool accepts(Point& point);

  // True if its y proves that the constraints have no solution.
  bool refutes(Point& point);

  // That of the last point, or after recall() of the best.
  const Finding& finding() const { return finding_; }

  // Makes the point the best that was considered.
  void recall(Point& point);

  // Another method follows, so the best so far is not the last one's optimum.
  void reject_dependence();

  // Of the points that were kept.
  bool has_feasible() const {
    return best_ && best_->finding.verdict.miss == 0;
  }
  bool has_proof() const { return best_ && best_->finding.proved(); }

 private:
  struct Kept {
    Point point;
    Finding finding;
    bool has_optimal_y;  // as the last method sees it
  };

  void round_x(Point& point);
  bool rests_on_dependence(const Point& point) const;
  void keep(const Point& point, bool is_optimum);

  const bool single_;
  Instance instance_{};
  Finding finding_;
  std::optional<Kept> best_;
};

}  // namespace admm_gat
