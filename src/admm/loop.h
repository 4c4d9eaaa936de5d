// ADMM-GAT: the one loop behind the three solvers and admm_gat.
#pragma once

#include "admm/balance.h"
#include "linalg/watch.h"

namespace admm_gat {

// Minimize f(x) + g(z) subject to A x + B z = c, for a set of columns that
// share P. The columns still at work are numbered from 0 to active().
template <typename Real>
class Splitting {
 public:
  virtual ~Splitting() = default;

  virtual Index active() const = 0;
  virtual Penalties<Real>& penalties() = 0;

  // x = argmin f(x) + rho |A x + B z - c + d|_P^2 / 2, in every active column.
  virtual void update_x() = 0;
  // z = argmin g(z) + the same term, then d += A x + B z - c, in column i.
  virtual Residuals<Real> update_z_and_d(Index i) = 0;
  // Rescales d for the new penalties, and refactors if P has changed.
  virtual void follow_penalties(bool P_changed) = 0;
};

// Decides when columns are done.
class StoppingRule {
 public:
  virtual ~StoppingRule() = default;

  // True if review() will read the magnitudes of the residuals.
  virtual bool needs_residuals(Index iterations) const = 0;
  // Takes the finished columns out of the splitting. In the end it takes all.
  virtual void review(Index iterations) = 0;
};

// When the penalties are balanced: from the paper's iteration k = `first` on.
struct Schedule {
  Balance adapt = Balance::kFull;
  Index first = 0;

  bool balances_at(Index k) const;
};

template <typename Real>
void run_admm(Splitting<Real>& splitting, const Schedule& schedule,
              StoppingRule& stopping_rule, Watch& watch);

}  // namespace admm_gat
