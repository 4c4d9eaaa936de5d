// Least squares on a growing set of the columns of G.
#pragma once

#include "linalg/watch.h"
#include "model/column.h"
#include "model/design.h"

namespace admm_gat {

// Keeps the scaled columns, without the missing rows, and the Cholesky factor
// of their Gram matrix.
class Subspace {
 public:
  explicit Subspace(Watch& watch) : watch_(watch) {}

  void reset(const Design& design, const Column& column);
  // Adds column j, unless it depends on those already there.
  bool add(Index j);
  const Indices& members() const { return members_; }
  // What each row of G counts with.
  const VectorXd& weight() const { return weight_; }

  // Changes the members of x to fit away as much of the residual r as they can.
  void fit_primal(const VectorXd& r, VectorXd& x);
  // Changes y as little as it takes to make each member's price target[j].
  void fit_dual(const VectorXd& target, VectorXd& y);

 private:
  ColumnList columns() const;
  void solve_forward(double* b) const;
  void solve(double* b) const;

  Watch& watch_;
  const Design* design_ = nullptr;
  VectorXd weight_;
  Indices members_, positions_;
  VectorXd A_;  // a column for each member
  VectorXd R_;  // A' A = R' R, packed by columns
  VectorXd t_, small_, long_, unused_;
};

}  // namespace admm_gat
