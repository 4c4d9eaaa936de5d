// The proof of a result, from the user's own data. It trusts nothing of the
// code that found the result. doc/method.md derives it.
#pragma once

#include <optional>

#include "proof/dual_correction.h"

namespace admm_gat {

struct Verdict {
  // All but the first keep the promise.
  enum class Proof {
    kNone,
    kFormal,   // but only since one huge row hides the others
    kExcused,  // but only with R, so that another X might do better
    kFull      // without R, or for a perfect fit
  };

  Proof proof = Proof::kNone;
  double objective = kNaN;
  double gap = kInf;      // relative
  double net_gap = kInf;  // the same, less what R had to excuse
  double miss = 0;        // of the constraints, scaled, if X is not feasible
  // The gap is no more than the rounding of X can cost.
  bool is_rounding = false;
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

  // What the last of those knew before it came to the gap.
  Verdict without_gap() const {
    return {Verdict::Proof::kNone, objective_, kInf, kInf, miss_};
  }

  // True if each residual had the side that its y says, but for rounding. A
  // vertex next to the optimum can keep the promise without that.
  bool sides_agree() const {
    return sums_.slack <= (promise_.excuse() + 4 * error_) * sums_.size;
  }

  // True if the y of the point proves that the constraints have no solution.
  bool refutes(const Design& design, const Column& column, Point& point);

  // The unknowns that the last of these two took to depend on others.
  const Indices& dependent() const { return correction_.dependent(); }
  GramRank& gram_rank() { return correction_.gram_rank(); }

  double objective(const Design& design, const Column& column,
                   const Point& point);

 private:
  // How far above the optimum X may be.
  struct Allowance {
    double by_gap;  // Tol f(X)
    double R;
    bool perfect_fit;
    double cap = kInf;  // the most that one residual counts for
  };
  // y' r over the constraints.
  struct Miss {
    double value = 0, error = 0;
    double rounding = 0;  // the most that rounding would account for
  };

  Arithmetic arithmetic_of(const Point& point) const;  // that of its y
  const Column& without_idle_inequalities(const Design& design,
                                          const Column& column, Point& point);
  bool measure_if_feasible(const Design& design, const Column& column,
                           const Point& point, const VectorXd& X);
  Verdict bound_gap(const Point& point, const VectorXd& X,
                    const Allowance& allowed, Arithmetic of_prices);
  void measure(const Design& design, const Column& column, const VectorXd& x,
               const VectorXd& y);
  void sum_rows(const VectorXd& y);
  double miss_of_constraints() const;
  double excuse() const;
  double cap_on_outliers();
  double capped_objective(double cap) const;
  double unexcused_slack(const VectorXd* y, double cap) const;
  bool zero_is_proof(const VectorXd& X, const Allowance& allowed) const;
  Charge charge_rows(const VectorXd& y) const;
  Miss price_constraints(const VectorXd& y) const;

  const Promise promise_;
  const Arithmetic arithmetic_;
  DualCorrection correction_;
  const Design* design_ = nullptr;
  const Column* column_ = nullptr;
  std::optional<Column> relaxed_;

  Residual residual_;
  double error_ = 0;  // of a residual, relative to its terms
  RowSums sums_{};
  double penalty_ = 0;  // lambda' |x|
  double objective_ = 0;
  double miss_ = 0;
  VectorXd weighted_terms_;
};

}  // namespace admm_gat
