// The x and y of a basis with few unknowns, from the user's own data.
#pragma once

#include "model/design.h"
#include "model/result.h"

namespace admm_gat {

class SmallVertex {
 public:
  // The point has the basis, the x of the unknowns outside it, and the y of the
  // rows within it. `rows` are the others, and `unknowns` the basic ones, with
  // the `slopes` that their prices must meet. False if the basis is singular.
  bool solve(const Design& design, const Column& column, const Indices& rows,
             const Indices& unknowns, const double* slopes, Point& point);

  // After that, G' y for an unknown outside the basis.
  double price(Index j) const { return price_[j]; }

 private:
  static constexpr Index kMost = kMostSmallUnknowns;

  bool factor(const Design& design, const Indices& rows,
              const Indices& unknowns);
  void solve_with_basis(double* v) const;
  void solve_with_transpose(double* v) const;

  Index size_ = 0;
  std::array<double, kMost> price_{};
  Indices order_;  // the rows, as the factors have them
  // L below the diagonal, U above, and on it the inverse of U's.
  Eigen::Matrix<double, kMost, kMost, Eigen::RowMajor> factors_;
};

}  // namespace admm_gat
