#include "admm/loop.h"

namespace admm_gat {

// The paper's schedule, until it thins out: ADMM converges only once the
// penalties are left alone for long stretches.
bool Schedule::balances_at(Index k) const {
  if (adapt == Balance::kOff || k < first) return false;
  Index interval = 10;
  while (k > 30 * interval) interval *= 4;
  return k == 1 || k % interval == 0;
}

template <typename Real>
void run_admm(Splitting<Real>& splitting, const Schedule& schedule,
              StoppingRule& stopping_rule, Watch& watch) {
  Penalties<Real>& penalties = splitting.penalties();

  // The pass k = -1 is the paper's initialisation of X, Z and D.
  for (Index k = -1; splitting.active() > 0; ++k) {
    watch.check();
    const bool balancing = schedule.balances_at(k);
    const bool measuring = balancing || stopping_rule.needs_residuals(k + 1);

    splitting.update_x();
    for (Index i = 0; i < splitting.active(); ++i) {
      const Residuals<Real> residuals = splitting.update_z_and_d(i);
      if (measuring) penalties.measure(i, residuals);
      if (balancing) penalties.balance_rho(i, residuals);
    }
    if (balancing) splitting.follow_penalties(penalties.balance_P());

    stopping_rule.review(k + 1);
  }
}

template void run_admm(Splitting<float>&, const Schedule&, StoppingRule&,
                       Watch&);
template void run_admm(Splitting<double>&, const Schedule&, StoppingRule&,
                       Watch&);

}  // namespace admm_gat
