// A primal-dual interior point method for the costs of one column.
#pragma once

#include <array>

#include "interior/pairs.h"
#include "interior/units.h"
#include "kkt/projection.h"
#include "model/result.h"

namespace admm_gat {

// Mehrotra's predictor and corrector, with Gondzio's further correctors, lead
// the products of the Pairs to zero. The equations and the bounds are
// approached at the same rate: any faster, and x or y would run away wherever
// the constraints leave no room inside.
class Barrier {
 public:
  // The units are those of the column in hand.
  Barrier(const Design& design, const Units& units, Projection& projection);

  // Starts from the x of the point if that is `near`, and else from least
  // squares.
  bool start(const Column& column, const Point& point, bool near);

  // Factors, and finds the step that would make all products zero. False if
  // the iterate has ceased to be finite.
  bool predict();

  // True if that step leaves no doubt which of each pair goes to zero.
  bool is_decided() const;

  // Where it leads, in the user's units. A variable is basic unless it comes to
  // rest at a breakpoint, and then `slope` has its slope.
  void read_prediction(Point& point, VectorXd& slope) const;

  // Takes a step that stays inside.
  void correct();

  // The iterate that came nearest to being feasible, and then to the optimum.
  void read_best(Point& point) const;

  // What is left of the first gap and infeasibility: from 1 down to 0.
  double remainder() const;

  // True once it has stalled, or rounding hides all that is left.
  bool is_at_end() const;

 private:
  static constexpr double kRidge = 8;  // in roundoffs

  struct Step {
    VectorXd u, y;
    std::array<PairStep, 3> pairs;  // in the order of for_each_kind
    Effect effect;
  };

  struct Iterate {
    VectorXd x, y;
    std::pair<double, double> merit;  // the miss, and then the objective
  };

  void list_variables();
  bool fit_least_squares();
  void start_pairs();
  bool enlarge_start();
  void linearize();
  void weigh_extremes();
  void stiffen_largest();
  void find_step(const Aim& aim, Step& step);
  bool improve_step(Aim aim);
  void advance(const Aim& aim);
  bool is_within(double share) const;
  Cost cost(Index v) const;
  double left() const { return (mu_ + primal_left_ + dual_left_) / 3; }
  Index bounds() const { return lower_.size() + upper_.size(); }
  Index pairs() const { return 2 * kinks_.size() + bounds(); }

  template <typename Visit>
  void for_each_kind(Visit visit) {
    visit(kinks_, 0);
    visit(lower_, 1);
    visit(upper_, 2);
  }

  const Design& design_;
  const Units& units_;
  Projection& projection_;
  const Index n_, m_;
  const int correctors_;

  const Column* column_ = nullptr;
  VectorXd h_;
  VectorXd slope_;  // of each variable: the right one, if it has a kink
  Indices fixed_, left_out_;
  double typical_slope_ = 1, typical_size_ = 1;

  VectorXd first_x_, u_, y_;
  Pairs<Breakpoint::kKink> kinks_;
  Pairs<Breakpoint::kLower> lower_;
  Pairs<Breakpoint::kUpper> upper_;
  double more_room_ = 1, more_price_ = 1;  // than the data suggest
  double first_room_ = 0;  // of the bounds; zero if nothing is limited
  double mu_ = 0, first_mu_ = 0, least_mu_ = 0;
  // What is left of the first infeasibilities, times the first mu: a plain
  // share could underflow.
  double primal_left_ = 0, dual_left_ = 0;
  double mark_ = 0;  // what was left after the last step that gained enough
  Index slow_steps_ = 0;
  double objective_ = 0;
  Iterate best_;

  Linearization variables_;
  VectorXd miss_;  // of the equations
  VectorXd force_, wanted_;
  Step step_, trial_;
};

}  // namespace admm_gat
