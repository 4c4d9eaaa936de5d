#include "admm/balance.h"

#include <cmath>

namespace admm_gat {
namespace {

// A penalty stays within this factor of its first value. Convergence needs a
// bound, and the condition of the linear step grows with its square.
constexpr double kRange = 1e3;

template <typename Real>
auto squares(const Real* values, Index size) {
  return Eigen::Map<const Vec<Real>>(values, size).array().square();
}

}  // namespace

template <typename Real>
Penalties<Real>::Penalties(const BalanceRule& rule, const Vec<Real>& row_norms,
                           Index columns)
    : rule_(rule), row_norms_(row_norms), columns_(columns) {}

template <typename Real>
void Penalties<Real>::start_adapting() {
  adapting_ = true;
  first_P_ = P_;
  P_ratio_.setOnes(P_.size());
  r_squares_.setZero(P_.size());
  s_squares_.setZero(P_.size());
}

template <typename Real>
void Penalties<Real>::reset_rho(Index i, double rho) {
  columns_[i] = {static_cast<Real>(rho), static_cast<Real>(rho)};
}

template <typename Real>
void Penalties<Real>::move(Index from, Index to) {
  columns_[to] = columns_[from];
}

template <typename Real>
Real Penalties<Real>::balanced(Real penalty, Real first, double r,
                               double s) const {
  double next = penalty;
  if (r > 0 && r >= rule_.ratio * s) next = penalty * rule_.factor;
  if (s > 0 && s >= rule_.ratio * r) next = penalty / rule_.factor;
  const bool in_range = next <= first * kRange && next >= first / kRange;
  return in_range ? static_cast<Real>(next) : penalty;
}

template <typename Real>
void Penalties<Real>::measure(Index i, Residuals<Real> residuals) {
  const Index size = P_.size();
  const auto change = squares(residuals.dz, size) * row_norms_.array();
  columns_[i].r = std::sqrt(squares(residuals.r, size).sum());
  columns_[i].s = rho(i) * std::sqrt((P_.array().square() * change).sum());
}

template <typename Real>
void Penalties<Real>::balance_rho(Index i, Residuals<Real> residuals) {
  if (!adapting_) start_adapting();
  OfColumn& column = columns_[i];
  const Real before = column.rho;
  column.rho = balanced(before, column.first_rho, column.r, column.s);
  column.ratio = before / column.rho;
  if (rule_.adapt != Balance::kFull) return;
  r_squares_.array() += squares(residuals.r, P_.size());
  s_squares_.array() +=
      column.rho * column.rho * squares(residuals.dz, P_.size());
}

template <typename Real>
bool Penalties<Real>::balance_P() {
  if (rule_.adapt != Balance::kFull) return false;
  for (Index l = 0; l < P_.size(); ++l) {
    const Real before = P_[l];
    P_[l] = balanced(before, first_P_[l], std::sqrt(r_squares_[l]),
                     before * std::sqrt(s_squares_[l] * row_norms_[l]));
    P_ratio_[l] = before / P_[l];
  }
  inverse_P_ = P_.cwiseInverse();
  r_squares_.setZero();
  s_squares_.setZero();
  return (P_ratio_.array() != 1).any();
}

template class Penalties<float>;
template class Penalties<double>;

}  // namespace admm_gat
