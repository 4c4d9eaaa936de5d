// The proof of a result, from the user's own data. It shares nothing with the
// code that found the result. doc/method.md derives it.
#pragma once

#include "model/column.h"
#include "model/design.h"

namespace admm_gat {

// What counts as rounding error.
struct Precision {
  explicit Precision(bool single)
      : storage(single ? std::numeric_limits<float>::epsilon() : 0),
        rounding(64 * kEps + storage),
        feasibility(single ? 1e-5 : 1e-10) {}

  double storage;      // of x, beyond that of a double
  double rounding;     // of a sum, relative to the size of its terms
  double feasibility;  // of an equality, likewise
};

struct Verdict {
  double objective = kNaN;
  double gap = kInf;  // relative; infinite unless x and y are both feasible
};

class Certificate {
 public:
  Certificate(Index rows, Index unknowns, Precision precision)
      : precision_(precision), residual_(rows), t_(unknowns), size_(unknowns) {}

  // The objective at x, and how far the lower bound of y is below it.
  Verdict judge(const Design& design, const Column& column, const VectorXd& x,
                const VectorXd& y);

  double objective(const Design& design, const Column& column,
                   const VectorXd& x);

  // True if y proves that no x within the bounds meets the equalities.
  bool refutes(const Design& design, const Column& column, const VectorXd& y);

 private:
  bool meets_equalities(const Design& design, const Column& column,
                        const VectorXd& x) const;
  bool drowns_in_rounding(const Design& design, const Column& column,
                          const VectorXd& x) const;
  double rounding_of_objective(const Column& column) const;
  double slack_in_rows(const Column& column, const VectorXd& y) const;
  double slack_in_unknowns(const Design& design, const Column& column,
                           const VectorXd& x, const VectorXd& y);

  Precision precision_;
  Residual residual_;
  VectorXd t_, size_;  // G' y and |G|' |y|
};

}  // namespace admm_gat
