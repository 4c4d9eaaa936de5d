// The penalties rho (a column) and P (a coordinate), and the paper's residual
// balancing of both.
#pragma once

#include "linalg/matrix.h"
#include "model/settings.h"

namespace admm_gat {

// What one iteration leaves in one column, a value for each coordinate l.
template <typename Real>
struct Residuals {
  const Real* r;   // the primal residual
  const Real* dz;  // its square is |b_l|^2 . |z - z_before|^2
};

template <typename Real>
class Penalties {
 public:
  // `row_norms` holds |a_l|^2 . 1, the squared length of each row of A.
  Penalties(const BalanceRule& rule, const Vec<Real>& row_norms, Index columns);

  template <typename Expression>
  void reset_P(const Expression& P) {
    P_ = P;
    inverse_P_ = P_.cwiseInverse();
    adapting_ = false;
  }
  void reset_rho(Index i, double rho);
  // Column `from` takes the place of column `to`.
  void move(Index from, Index to);

  Real rho(Index i) const { return columns_[i].rho; }
  const Vec<Real>& P() const { return P_; }
  const Vec<Real>& inverse_P() const { return inverse_P_; }

  // Sets the paper's magnitudes r and s of column i.
  void measure(Index i, Residuals<Real> residuals);
  double primal_residual(Index i) const { return columns_[i].r; }
  double dual_residual(Index i) const { return columns_[i].s; }

  // Balances a measured column's rho, and counts the column towards P.
  void balance_rho(Index i, Residuals<Real> residuals);
  // Balances P, after all the columns. True if it changed.
  bool balance_P();

  // The multiplier rho P d must not jump, so d is multiplied by these.
  Real rho_before_over_rho(Index i) const { return columns_[i].ratio; }
  const Vec<Real>& P_before_over_P() const { return P_ratio_; }

 private:
  struct OfColumn {
    Real rho = 1, first_rho = 1, ratio = 1;
    double r = kInf, s = kInf;
  };

  void start_adapting();
  Real balanced(Real penalty, Real first, double r, double s) const;

  BalanceRule rule_;
  const Vec<Real>& row_norms_;
  std::vector<OfColumn> columns_;
  Vec<Real> P_, inverse_P_;

  // Set up at the first balancing, which a short run never reaches.
  bool adapting_ = false;
  Vec<Real> first_P_, P_ratio_;
  Vec<Real> r_squares_, s_squares_;  // of each coordinate, over the columns
};

}  // namespace admm_gat
