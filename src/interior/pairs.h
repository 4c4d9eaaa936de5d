// The complementary pairs of an interior point method.
#pragma once

#include <functional>

#include "interior/pair.h"
#include "model/cost.h"

namespace admm_gat {

// What a step does to the pairs.
struct Effect {
  void add(const Effect& other);

  // The sum of their products, after these shares of the step.
  double products(double primal, double dual) const {
    return now + primal * by_primal + dual * (by_dual + primal * by_both);
  }

  // How much of the step keeps them all above zero, up to all of it.
  double primal_length() const { return 1 / primal_loss; }
  double dual_length() const { return 1 / dual_loss; }

  double shorter() const { return 1 / std::max(primal_loss, dual_loss); }

  // Of the sum of the products, after that much.
  double share_left() const {
    return std::clamp(products(primal_length(), dual_length()) / now, 0.0, 1.0);
  }

  double primal_loss = 1, dual_loss = 1;  // the largest share that one loses
  double now = 0, by_primal = 0, by_dual = 0, by_both = 0;
  double ambiguity = 0;  // how far the loss of a dual can be from both 0 and 1
};

// The variables u = [x; r], as the pairs see them.
struct Linearization {
  VectorXd weight;      // how stiffly each resists a move
  VectorXd price_miss;  // its price less its slope
  VectorXd size;        // of the terms of its value
  VectorXd price_size;  // of those of its price
};

// The slope that a kink starts with.
double first_slope(const Cost& cost);

// What a step does to the pairs of one kind.
struct PairStep {
  VectorXd dp, dq, dg;
};

// The pairs of all the breakpoints of one kind.
template <Breakpoint kKind>
class Pairs {
 public:
  using Step = PairStep;

  using CostOf = std::function<Cost(Index variable)>;

  // Makes room for the `most` variables that will be added, in their order.
  void clear(Index most);
  void add(Index variable);

  Index size() const { return count(variable_); }
  const Indices& variables() const { return variable_; }

  // All products start at mu. The bounds need not hold, and get this much room.
  void start(const CostOf& cost_of, const VectorXd& u, double mu, double room);

  // Adds their part to the weights and the misses. Values and prices are
  // computed to the share `error` of their terms. Returns what the left sides
  // of kinks add to the objective, or by how much bounds are passed.
  double linearize(const VectorXd& u, double error, Linearization& all);

  // Newton's step is found in two halves, around the solve for du. Each is
  // given the `last` step, which may be this one.
  void add_force(const Aim& aim, const Step& last, VectorXd& force) const;
  Effect complete(const Aim& aim, const Step& last, const VectorXd& du,
                  Step& step) const;

  void advance(const Step& step, double primal, double dual);

  // The sums of w z0 and of z, where z0 is the first price of a bound.
  Eigen::Array2d sums() const;

  // Whether the step takes p or w, and q, of breakpoint k to zero.
  bool loses_right(const Step& step, Index k) const {
    return step.dp[k] < -p_[k] / 2;
  }
  bool loses_left(const Step& step, Index k) const {
    return step.dq[k] < -q_[k] / 2;
  }

 private:
  static constexpr bool kIsKink = kKind == Breakpoint::kKink;

  // A loop is vectorised only if it holds its arrays itself.
  auto reader() const {
    return [p = p_.data(), q = q_.data(), s = s_.data(), t = t_.data()](
               Index k) { return Pair<kKind>(p[k], q[k], s[k], t[k]); };
  }
  template <typename Part>
  void in_runs(Part part) const;
  template <typename Part>
  void with_aim(const Aim& aim, const Step& last, Part part) const;

  Indices variable_;
  Indices runs_;  // where each run of successive variables starts

  // A bound has w and z in p and s, and its first z in t.
  VectorXd p_, q_, s_, t_;
  VectorXd at_, slope_;  // of a bound: where it lies, and the size of the slope
  VectorXd miss_, per_room_;
};

}  // namespace admm_gat
