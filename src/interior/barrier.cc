// The steps. barrier_start.cc has the start.
#include "interior/barrier.h"

#include "linalg/crew.h"
#include "linalg/statistics.h"

namespace admm_gat {
namespace {

// How much of the way to the boundary a step goes.
constexpr double kStepShare = 0.998;
// A smaller miss of the equations, for their typical terms, hinders no step.
constexpr double kLeastMiss = 1e-9;
// Of the two of a pair, one must lose no more than this share in the
// prediction.
constexpr double kDecided = 0.3;
// So much of the jump in its slope is needed to move a variable by its own
// size. Else the rounding of slopes would throw it about where the optimum is
// flat.
constexpr double kDamping = 16 * kEps;

// How much of the change v can take and stay above zero, up to all.
double length_within(const VectorXd& v, const VectorXd& change) {
  const VectorXd losses = of_segments(v.size(), [&](auto of) {
    return -of(change).cwiseQuotient(of(v)).minCoeff();
  });
  return 1 / std::max(losses.maxCoeff(), 1.0);
}

}  // namespace

// Sets what the equations miss, and how stiffly each variable resists a move.
void Barrier::linearize() {
  projection_->multiply(u_.head(n_), miss_);
  projection_->multiply_transposed(y_, price_miss_.head(n_));
  const auto r = u_.tail(m_);
  auto of_rows = price_miss_.tail(m_);
  in_segments(m_, [&](auto of) {
    of(miss_) = of(h_) - of(miss_) - of(r);
    of(of_rows) = of(y_);
  });
  in_segments(n_ + m_, [&](auto of) {
    of(price_miss_) -= of(slope_);
    of(weight_).setZero();
  });
  in_segments(dual_.size(), [&](auto of) {
    of(per_dual_) = of(dual_).cwiseInverse();
    of(target_) = -of(primal_).cwiseProduct(of(dual_));
  });
  const Index K = kinks();
  in_parts(K, kSegment, [&](Index first, Index size) {
    for (Index k = first; k < first + size; ++k) {
      stiffness_[k] =
          1 / (primal_[k] * per_dual_[k] + primal_[K + k] * per_dual_[K + k]);
      weight_[kinked_[k]] = stiffness_[k] + kDamping *
                                                (dual_[k] + dual_[K + k]) /
                                                (primal_[k] + primal_[K + k]);
      price_miss_[kinked_[k]] += dual_[k];
    }
  });
  Index k = 2 * K;
  for (const Bound& bound : bounds_) {
    weight_[bound.variable] += dual_[k] / primal_[k];
    price_miss_[bound.variable] += bound.sign * dual_[k++];
  }
  for (const Index v : fixed_) {
    weight_[v] = kInf;
    price_miss_[v] = 0;
  }
}

// On the long side of the normal equations, an equality cannot be quite stiff,
// nor a free unknown quite loose. Each is made far more so than a variable of
// its size that has a cost, which leaves the limit as it is.
bool Barrier::factor() {
  const double range = std::max(kFirstRange / first_mu_, kLeastRange / mu_);
  const double size = std::max(typical_size_, mu_ / typical_slope_);
  for (const Index v : fixed_) {
    if (v < n_ || !tall_) continue;
    weight_[v] = std::max(range * std::pow(typical_slope_, 2),
                          kLeastRange * std::pow(y_[v - n_], 2) / mu_);
  }
  for (Index j = 0; j < n_ && !tall_; ++j) {
    const double own = std::max(std::min(std::abs(u_[j]), first_size_), size);
    weight_[j] = std::max(weight_[j], 1 / (range * own * own));
  }
  // Only what is fixed or missing lies beyond this range.
  const double middle = typical_slope_ / size;
  return projection_->factor(weight_, middle * 1e-60, middle * 1e60, kRidge);
}

// The error of a solve shows in the equations of the short side. Once they miss
// by more than the steps account for, and than rounding, solves are refined.
void Barrier::watch_accuracy() {
  const double miss =
      tall_ ? price_miss_.head(n_).lpNorm<Eigen::Infinity>() / typical_slope_
            : miss_.lpNorm<Eigen::Infinity>() / divisor(typical_size_);
  const double left = tall_ ? dual_left_ : primal_left_;
  if (left == 1) first_miss_ = miss;
  refines_ = refines_ || miss > 10 * left * first_miss_ + kLeastMiss;
  projection_->refine(refines_);
}

bool Barrier::predict() {
  linearize();
  watch_accuracy();
  if (!factor()) return false;
  find_step(step_);
  return std::isfinite(step_.u.head(n_).sum() + step_.y.sum());
}

// Newton's step, for products that change by target_.
void Barrier::find_step(Step& step) {
  const Index K = kinks();
  step.primal.resize(primal_.size());
  step.dual.resize(primal_.size());
  // How far u must move if g stays, and how far w is from its definition.
  const auto shift = [&](Index k) {
    return target_[k] * per_dual_[k] - target_[K + k] * per_dual_[K + k] +
           (primal_[k] - primal_[K + k] - u_[kinked_[k]]);
  };
  const auto excess = [&](Index k, const Bound& bound) {
    return primal_[k] - bound.sign * (u_[bound.variable] - bound.limit);
  };

  in_segments(n_ + m_, [&](auto of) { of(force_) = of(price_miss_); });
  in_parts(K, kSegment, [&](Index first, Index size) {
    for (Index k = first; k < first + size; ++k) {
      step.dual[k] = stiffness_[k] * shift(k);
      force_[kinked_[k]] += step.dual[k];
    }
  });
  Index k = 2 * K;
  for (const Bound& bound : bounds_) {
    force_[bound.variable] +=
        bound.sign * (target_[k] + dual_[k] * excess(k, bound)) / primal_[k];
    ++k;
  }
  projection_->solve(force_, miss_, step.u, step.y);
  for (const Index v : fixed_) step.u[v] = 0;

  in_parts(K, kSegment, [&](Index first, Index size) {
    for (Index k = first; k < first + size; ++k) {
      const double dg = stiffness_[k] * step.u[kinked_[k]] - step.dual[k];
      step.dual[k] = -dg;
      step.dual[K + k] = dg;
      step.primal[k] = (target_[k] + primal_[k] * dg) * per_dual_[k];
      step.primal[K + k] =
          (target_[K + k] - primal_[K + k] * dg) * per_dual_[K + k];
    }
  });
  k = 2 * K;
  for (const Bound& bound : bounds_) {
    step.primal[k] = bound.sign * step.u[bound.variable] - excess(k, bound);
    step.dual[k] = (target_[k] - dual_[k] * step.primal[k]) / primal_[k];
    ++k;
  }
  step.primal_length = length_within(primal_, step.primal);
  step.dual_length = length_within(dual_, step.dual);
}

// Tapia's indicator: the two shares that a pair loses add up to one.
bool Barrier::is_decided() const {
  const auto loss = -step_.dual.cwiseProduct(per_dual_).array();
  return (loss.abs().min((loss - 1).abs()) <= kDecided).all();
}

void Barrier::read_prediction(Point& point, VectorXd& slope) const {
  point.x = (u_ + step_.u).head(n_).cwiseQuotient(scale_.head(n_));
  point.y = (y_ + step_.y).cwiseProduct(scale_.tail(m_));
  point.basic.setOnes();
  slope = slope_.cwiseProduct(scale_);
  const auto vanishes = [&](Index k) {
    return step_.primal[k] < -primal_[k] / 2;
  };
  const auto rest = [&](Index v, double value) {
    point.basic[v] = false;
    if (v < n_) point.x[v] = value;
  };
  for (Index k = 0; k < kinks(); ++k) {
    const Index v = kinked_[k];
    if (!vanishes(k)) continue;
    slope[v] = column_->left[v];
    if (vanishes(kinks() + k)) rest(v, 0);
  }
  Index k = 2 * kinks();
  for (const auto& [v, sign, limit] : bounds_) {
    if (vanishes(k++)) {
      rest(v, sign > 0 ? column_->lower[v] : column_->upper[v]);
    }
  }
  for (const Index v : fixed_) rest(v, column_->lower[v]);
}

void Barrier::correct() {
  const Index pairs = primal_.size();
  const double predicted = sum_of_segments(pairs, [&](auto of) {
    return (of(primal_) + step_.primal_length * of(step_.primal))
        .dot(of(dual_) + step_.dual_length * of(step_.dual));
  });
  const double mu = mu_ * std::pow(std::min(predicted / pairs / mu_, 1.0), 3);
  // The products of the predicted changes say little if they cannot be made.
  const double reach =
      std::min(10 * std::min(step_.primal_length, step_.dual_length), 1.0);
  in_segments(pairs, [&](auto of) {
    of(target_).array() +=
        mu - reach * of(step_.primal).cwiseProduct(of(step_.dual)).array();
  });
  find_step(step_);
  const bool jammed = std::min(step_.primal_length, step_.dual_length) < 0.1;
  const int correctors = std::max(correctors_, jammed ? 2 : 0);
  for (int k = 0; k < correctors && improve_step(mu); ++k) continue;

  const double primal_length = kStepShare * step_.primal_length;
  const double dual_length = kStepShare * step_.dual_length;
  in_segments(n_ + m_, [&](auto of) { of(u_) += primal_length * of(step_.u); });
  in_segments(m_, [&](auto of) { of(y_) += dual_length * of(step_.y); });
  mu_ = sum_of_segments(pairs, [&](auto of) {
    of(primal_) += primal_length * of(step_.primal);
    of(dual_) += dual_length * of(step_.dual);
    return of(primal_).dot(of(dual_)) / pairs;
  });
  primal_left_ *= 1 - primal_length;
  dual_left_ *= 1 - dual_length;
  highest_mu_ = std::max(highest_mu_, mu_);
}

// Aims at a longer step, and moves the products that it would leave far from
// mu.
bool Barrier::improve_step(double mu) {
  const double before = step_.primal_length + step_.dual_length;
  if (before > 1.8) return false;
  const auto aim = [](double length) {
    return std::min(1.5 * length + 0.1, 1.0);
  };
  in_segments(primal_.size(), [&](auto of) {
    const Eigen::ArrayXd product =
        (of(primal_) + aim(step_.primal_length) * of(step_.primal))
            .cwiseProduct(of(dual_) + aim(step_.dual_length) * of(step_.dual));
    of(target_).array() +=
        (product.max(mu / 10).min(10 * mu) - product).max(-10 * mu);
  });
  find_step(trial_);
  if (!(trial_.primal_length + trial_.dual_length > 1.01 * before)) {
    return false;
  }
  std::swap(step_, trial_);
  return true;
}

void Barrier::read(Point& point) const {
  point.x = u_.head(n_).cwiseQuotient(scale_.head(n_));
  point.y = y_.cwiseProduct(scale_.tail(m_));
}

double Barrier::remainder() const {
  return (mu_ / highest_mu_ + primal_left_ + dual_left_) / 3;
}

}  // namespace admm_gat
