// A primal-dual interior point method for the costs of one column.
#pragma once

#include "model/design.h"
#include "model/result.h"
#include "normal/projection.h"

namespace admm_gat {

// A variable with a kink is u = p - q, and its slope g lies between those of
// its sides. A bound has a slack w and a price z. These make the pairs
//
//   (p, right - g),  (q, g - left),  (w, z),
//
// whose products are led to zero by Mehrotra's predictor and corrector, with
// Gondzio's further correctors. All is scaled by Design::exact_scale.
class Barrier {
 public:
  // Starts from the x of the point if that is `near`, and else from least
  // squares.
  bool start(const Design& design, const Column& column, Projection& projection,
             const Point& point, bool near);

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

  void read(Point& point) const;
  // What is left of the first gap and infeasibility: from 1 down to 0.
  double remainder() const;
  // True once rounding hides all that is left.
  bool is_exhausted() const { return mu_ < least_mu_; }

 private:
  // An equality weighs, and a free unknown gives way, so many times as much as
  // a typical variable at the start, and later never less than the second
  // number.
  static constexpr double kFirstRange = 1e6;
  static constexpr double kLeastRange = 1e2;
  static constexpr double kRidge = 1e-15;

  struct Bound {
    Index variable;
    double sign, limit;  // w = sign (u - limit)
  };
  struct Step {
    VectorXd u, y, primal, dual;
    double primal_length = 0, dual_length = 0;  // up to the boundary, or 1
  };

  void list_pairs();
  bool fit_least_squares();
  void centre_pairs();
  void linearize();
  void watch_accuracy();
  bool factor();
  void find_step(Step& step);
  bool improve_step(double mu);
  Cost cost(Index v) const;
  Index kinks() const { return count(kinked_); }

  const Column* column_ = nullptr;
  Projection* projection_ = nullptr;
  bool tall_ = true;
  Index n_ = 0, m_ = 0;
  int correctors_ = 0;
  VectorXd scale_, h_;
  Indices kinked_, fixed_;
  std::vector<Bound> bounds_;
  VectorXd slope_;  // of each variable: the right one, if it has a kink
  double typical_slope_ = 1, typical_size_ = 1;

  VectorXd u_, y_;
  VectorXd primal_, dual_;  // of the pairs: all p, then all q, then all w
  double mu_ = 0, first_mu_ = 0, highest_mu_ = 0, least_mu_ = 0,
         first_size_ = 0;
  double primal_left_ = 1, dual_left_ = 1;  // of the first infeasibilities
  double first_miss_ = 0;
  bool refines_ = false;

  VectorXd weight_, miss_, price_miss_;  // of the linearization
  VectorXd per_dual_, stiffness_;        // 1 / dual; of each kink, dg / du
  VectorXd target_;                      // of the change in each product
  VectorXd force_;
  Step step_, trial_;
};

}  // namespace admm_gat
