// The proof of a result, from the user's own data. It shares nothing with the
// code that found the result. doc/method.md derives it.
#pragma once

#include "model/column.h"
#include "model/design.h"

namespace admm_gat {

// What counts as rounding error.
struct Precision {
  constexpr explicit Precision(bool single)
      : storage(single ? std::numeric_limits<float>::epsilon() : 0),
        rounding(64 * kEps + storage),
        feasibility(single ? 1e-5 : 1e-10),
        singular(single ? 1e-6 : kDependent) {}

  double storage;      // of x, beyond that of a double
  double rounding;     // of a sum, relative to the size of its terms
  double feasibility;  // of an equality, likewise
  double singular;     // a direction of G this weak may count as null
};

struct Verdict {
  double objective = kNaN;
  double gap = kInf;  // relative; infinite unless x and y are both feasible
};

class Certificate {
 public:
  Certificate(Index rows, Index unknowns, Precision precision)
      : precision_(precision), residual_(rows), t_(unknowns), size_(unknowns) {}

  // The objective at x, and how far the lower bound of y is below it. The
  // `last_resort` admits a larger x, for when every smaller one is worse.
  Verdict judge(const Design& design, const Column& column, const VectorXd& x,
                const VectorXd& y, bool last_resort);
  // The rounding error in the objective that was last computed.
  double objective_error(const Column& column) const;

  double objective(const Design& design, const Column& column,
                   const VectorXd& x);

  // True if y proves that no x within the bounds meets the equalities.
  bool refutes(const Design& design, const Column& column, const VectorXd& y);

 private:
  bool within_bounds(const Column& column, const VectorXd& x) const;
  bool meets_equalities(const Column& column) const;
  bool fits_perfectly(const Column& column, const VectorXd& y,
                      double objective) const;
  double slack_in_rows(const Column& column, const VectorXd& y) const;
  double slack_in_unknowns(const Design& design, const Column& column,
                           const VectorXd& x, const VectorXd& y,
                           double most_error);

  Precision precision_;
  double rounding_ = 0;  // that the point under judgement is granted
  Residual residual_;
  VectorXd t_, size_;  // G' y and |G|' |y|
};

}  // namespace admm_gat
