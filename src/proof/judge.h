// Hears the answers that are found for one column, and keeps the best.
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

  bool proved() const { return verdict.proof != Verdict::Proof::kNone; }

  // True if more digits could not improve on it.
  bool is_final() const {
    return infeasible ||
           (verdict.proof == Verdict::Proof::kFull && !rests_on_dependence);
  }
};

class Judge {
 public:
  // Where points are judged. An exact finish may have its own form of a column.
  struct Court {
    const Design* design;
    const Column* column;
    Certificate* certificate;
    bool has_fixed_dependent = false;  // unknowns, at zero
  };

  explicit Judge(const Problem& problem)
      : single_(problem.single), best_(0, 0) {}

  // Turns to a new column. A Court must be set before it is heard.
  void forget() { has_best_ = false; }
  void sit_in(const Court& court) { court_ = court; }

  // Judges a point, and forgets it.
  const Finding& hear(Point& point);

  // The same, but it is kept if it is the best so far.
  void consider(Point& point);

  // The same once time is up. What cannot be proved in no time has no gap.
  void consider_in_haste(Point& point);

  // True if the point keeps the promise. Unless that is final, it is
  // considered.
  bool accepts(Point& point);

  // True if its y proves that the constraints have no solution.
  bool refutes(Point& point);

  // That of the last point, or after recall() of the best.
  const Finding& finding() const { return finding_; }

  // Makes the point the best that was considered.
  void recall(Point& point);

  // A proof that rests on dependent columns then counts as none.
  void doubt_dependence();

  // Of the points that were kept.
  bool has_feasible() const { return has_best_ && of_best_.verdict.miss == 0; }
  bool has_proof() const { return has_best_ && of_best_.proved(); }

 private:
  void round_x(Point& point);
  bool rests_on_dependence(const Point& point) const;
  void keep(const Point& point);

  const bool single_;
  Court court_{};
  Finding finding_;
  bool has_best_ = false;
  Point best_;
  Finding of_best_;
};

}  // namespace admm_gat
