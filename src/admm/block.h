// The paper's LAD and CBP algorithms, on a block of columns that share P.
#pragma once

#include <optional>

#include "admm/linear_step.h"
#include "admm/loop.h"
#include "admm/sparse_step.h"
#include "model/residual.h"
#include "model/result.h"

namespace admm_gat {

// Where a column starts from. All is optional, and in the user's units.
struct Start {
  const VectorXd* x = nullptr;
  const VectorXd* y = nullptr;  // only with x
  double rho = kNaN;
};

template <typename Real>
class Block final : public Splitting<Real> {
 public:
  // `first_step` is that of P = I, or null if G is sparse. The paper has
  // `relaxation` 1.
  Block(const Design& design, const Constraint<Real>& constraint,
        const LinearStep<Real>* first_step, const BalanceRule& rule,
        double relaxation, Index capacity, Watch& watch);

  // Empties the block. P is in the user's units; null, or NaN, is automatic.
  void clear(const VectorXd* P);
  // Adds a column, before the first iteration. `id` is the caller's name for
  // it.
  void add(Index id, const Column& column, const Start& start);
  // Outliers can hide the size of the other residuals at first. If they have,
  // starts column i afresh from x in finer units, and returns true. After false
  // the column is fit only to be removed.
  bool restart_finer(Index i, const Column& column, const VectorXd& x);
  // If the fit has reached a value that was taken for an outlier, starts column
  // i afresh on its true h, and returns true.
  bool restart_uncapped(Index i, const Column& column);
  // Holds at zero the unknowns that are zero in every column, and leaves them
  // out of the x step. G must be dense and wide, and z must have x and r.
  void shrink();
  // The last column takes the place of column i.
  void remove(Index i);

  Index active() const override { return active_; }
  Penalties<Real>& penalties() override { return penalties_; }
  void update_x() override;
  Residuals<Real> update_z_and_d(Index i) override;
  void follow_penalties(bool P_changed) override;

  Index id(Index i) const { return slots_[i].id; }
  // The larger of the measured residuals, relative to the iterates.
  double relative_residual(Index i) const;

  // These are in the user's units. x meets its bounds.
  void read(Index i, const Column& column, Point& point);
  double rho(Index i) const;
  // The P of these variables.
  void read_P(Span span, double* P) const;

 private:
  struct Slot {
    Index id = 0;
    Index costs = 0;           // its column in the table of costs
    double unit = 1;           // of z
    double cost_unit = 1;      // of the slopes
    bool cone = false;         // its bounds are the same in any unit
    bool fresh = false;        // it has had no step yet
    bool provisional = false;  // its unit awaits the first x step
    bool may_cap = false;
    Indices capped;  // the rows whose h was pulled in
  };

  void load_costs(Index i, const Column& column);
  void load_state(Index i, const Column& column, const Start& start);
  void load_data(Index i, const Column& column);
  void load_guess(Index i, const Column& column, const VectorXd& x);
  void cap_outliers(Index i, Eigen::Ref<VectorXd> values);
  void store_data(Index i);
  void load_multiplier(Index i, const VectorXd& y);
  void settle_unit(Index i);
  auto array(Index k) {
    return memory_.block(0, k * count(slots_), layout_.size(), count(slots_));
  }
  AdmmColumn<Real> column_view(Index i, Index first = 0);
  auto scale() const {
    return constraint_.scale().segment(layout_.first(), layout_.size());
  }
  auto row_scale() const { return constraint_.scale().tail(layout_.m); }

  const Design& design_;
  const Constraint<Real>& constraint_;
  const Layout& layout_;
  const LinearStep<Real>* first_step_;
  Watch& watch_;
  Real relaxation_;

  Penalties<Real> penalties_;
  std::optional<LinearStep<Real>> own_step_;
  std::optional<SparseStep<Real>> sparse_step_;
  Indices support_;  // what shrink() has left, or else empty
  bool uses_first_step_ = true;
  bool refactor_due_ = false;

  Index active_ = 0;
  std::vector<Slot> slots_;
  Mat<Real> memory_;           // of the views, whose columns start cache lines
  View<Real> Z_, D_, W_, C_;   // a row for each coordinate
  Mat<Real> H_, S_, scratch_;  // see LinearStep::apply
  MatrixXd centre_;            // LAD iterates on x - centre
  Vec<Real> r_, dz_;

  // The table of costs. Neighbours whose costs agree share a column of it.
  View<Real> left_, right_, lower_, upper_;
  std::uint64_t revision_ = 0;  // of the last column added

  Residual residual_;
  VectorXd data_, work_;
};

}  // namespace admm_gat
