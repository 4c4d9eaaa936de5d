// What it costs that y meets the limits on G' y only up to rounding.
#pragma once

#include "model/result.h"
#include "proof/gram_rank.h"
#include "proof/rank.h"

namespace admm_gat {

// A bound on f(x) - f* is `slack` plus `excess` times f*: y is feasible for
// slopes that are steeper by the share `excess`.
struct Charge {
  void add(const Charge& other) {
    slack += other.slack;
    excess = std::max(excess, other.excess);
  }

  double slack = 0;
  double excess = 0;
};

// A price that passes its slope is paid for at the bound of its unknown, or by
// steepening the slope. Where neither is cheap, as for a free unknown, the
// price is pinned: the proof then rests on y + d, for a d that puts it exactly
// on the slope. That d is bounded, and never computed.
class DualCorrection {
 public:
  struct Budget {
    double objective;  // a slack of this size makes a proof useless
    Charge most;       // that the proof can afford
  };

  DualCorrection(Index rows, Index unknowns, const Promise& promise,
                 Arithmetic arithmetic, Watch& watch);

  // The charge of all the unknowns at x, for the y of the point. Prices are
  // computed in this arithmetic.
  Charge charge_unknowns(const Design& design, const Column& column,
                         const Point& point, const VectorXd& x,
                         const Budget& budget, Arithmetic arithmetic);

  // After that: d is zero outside these rows, and there at most shift(i).
  const Indices& rows() const { return request_.rows; }
  double shift(Index i) const {
    return radius_ * power_of_two(design_->row_scale()[i]);
  }
  // |G' y|' |x|, which times a relative change in x bounds that of the charge.
  double sensitivity() const { return t_.cwiseAbs().dot(x_->cwiseAbs()); }
  // The unknowns whose columns were taken to depend on others.
  const Indices& dependent() const { return dependent_; }

  // It keeps its last answer, which others can use too.
  GramRank& gram_rank() { return gram_rank_; }

 private:
  void enclose_prices(Arithmetic arithmetic);
  void pin(Index j, double target);
  bool pin_slight_to_zero();
  bool pin_costly(const Budget& budget, Charge& total);
  bool bound_correction();
  bool reveal_rank(bool only_nonbasic_rows);
  double drift(Index j) const;

  const Roundoff roundoff_;
  const Design* design_ = nullptr;
  const Column* column_ = nullptr;
  const Point* point_ = nullptr;
  const VectorXd* x_ = nullptr;

  VectorXd t_, error_;  // G' y is within `error_` of t
  Flags pinned_;
  Rank::Request request_;
  Rank rank_;
  GramRank gram_rank_;
  const RankBound* last_rank_ = nullptr;
  double radius_ = 0;
  Indices dependent_, list_;
  VectorXd size_;           // |G|' |y|
  VectorXd target_, miss_;  // of a pinned price, and how far it may be from it
};

}  // namespace admm_gat
