// The proof of a result, from the user's own data. It trusts nothing of the
// code that found the result. doc/method.md derives it.
#pragma once

#include "proof/dual_correction.h"

namespace admm_gat {

struct Verdict {
  enum class Proof {
    kNone,
    kExcused,  // within Tol once R is taken off; another X might do better
    kFull      // within Tol as it is, or a perfect fit
  };

  Proof proof = Proof::kNone;
  double objective = kNaN;
  double gap = kInf;  // relative; with a proof, net of what R had to excuse
};

class Certificate {
 public:
  // The `arithmetic` is that of the ranks, and should be that of y.
  Certificate(Index rows, Index unknowns, const Promise& promise,
              Arithmetic arithmetic, Watch& watch);

  // Judges X, which is the x of the point as the user will get it. Where zero
  // is proof enough, as for a perfect fit, it replaces the y of the point.
  Verdict judge(const Design& design, const Column& column, Point& point,
                const VectorXd& X);

  // True if the y of the point proves that the constraints have no solution.
  bool refutes(const Design& design, const Column& column, const Point& point);

  // The unknowns that the last of these two took to depend on others.
  const Indices& dependent() const { return correction_.dependent(); }

  double objective(const Design& design, const Column& column,
                   const VectorXd& x);

 private:
  // Sums over the rows with costs.
  struct Fit {
    double cost = 0;
    double data = 0;   // of w |h|
    double terms = 0;  // of w |G| |x|, rounded down
    double size = 0;   // of w (|h| + |G| |x|)
  };
  // y' r over the equalities.
  struct Miss {
    double value = 0, error = 0;
    double rounding = 0;  // the most that rounding would account for
  };

  void measure(const Design& design, const Column& column, const VectorXd& x);
  void compute_fit(const VectorXd& x, Arithmetic arithmetic);
  bool meets_equalities() const;
  double excuse() const;
  double cap_on_outliers();
  double capped_objective(double cap) const;
  double unexcused_slack(const VectorXd& y, double cap) const;
  bool zero_is_proof(double excuse);
  Charge charge_rows(const VectorXd& y) const;
  Miss price_equalities(const VectorXd& y) const;

  const Promise promise_;
  const Arithmetic arithmetic_;
  DualCorrection correction_;
  const Design* design_ = nullptr;
  const Column* column_ = nullptr;

  Residual residual_;
  double error_ = 0;  // of a residual, relative to its terms
  Fit fit_;
  double penalty_ = 0;  // lambda' |x|
  double objective_ = 0;
  VectorXd work_;
};

}  // namespace admm_gat
