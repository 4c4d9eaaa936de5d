// The steps. barrier_start.cc has the start.
#include "interior/barrier.h"

#include "linalg/crew.h"
#include "linalg/statistics.h"

namespace admm_gat {
namespace {

// The pair that blocks a step keeps this share of what the others do, and at
// least the second share of itself.
constexpr double kKeptProduct = 0.03;
constexpr double kLeastKept = 1e-4;

// It has stalled after so many steps that do not remove a tenth of what is
// left.
constexpr Index kPatientSteps = 12;

// The face has typically shown itself by this gap.
constexpr double kLastGap = 1e-11;

// The infeasibilities may fall faster than mu by this factor in all.
constexpr double kMostLead = 10;

// A shorter step casts doubt on the start, and is worth further correctors
// whatever they cost.
constexpr double kJammed = 0.3;

// The products of the predicted changes say little if less than this share of
// them can be made.
constexpr double kFeeble = 0.1;

// How much stiffer an equality is than a bound, and how much looser a free
// unknown, where they cannot be infinitely so.
constexpr double kRange = 1e3;
constexpr double kPreciseRange = 1e10;

// The share of their terms to which sums in double-double are trusted.
constexpr double kPreciseError = 1e-24;

// Of the two of a pair, one must lose no more than this share in the
// prediction.
constexpr double kDecided = 0.3;

// No face is tried before the gap is this share of the objective. In case that
// is zero, it counts as at least the second share of the first gap.
constexpr double kNarrowGap = 0.01;
constexpr double kLeastFall = 1e-12;

// An unknown whose cost is so many times mu is taken to be basic. None is
// looser than a typical one of these by more than the second factor.
constexpr double kBasic = 10;
constexpr double kDenseRange = 1e6;

// An iterate is as good as feasible if it misses by this share of the terms.
constexpr double kSlightMiss = 1e-11;

}  // namespace

// Sets what the equations miss, and how stiffly each variable resists a move.
void Barrier::linearize() {
  Linearization& all = variables_;
  auto row_size = all.size.tail(m_);
  auto r = u_.tail(m_);
  auto price_miss = all.price_miss.head(n_);
  auto row_price_miss = all.price_miss.tail(m_);
  auto row_price_size = all.price_size.tail(m_);
  const auto row_slope = slope_.tail(m_);
  const double of_rows = sum_of_segments(m_, [&](auto of) {
    of(miss_) = of(h_);
    of(row_price_miss) = of(y_) - of(row_slope);
    of(row_price_size) = of(y_).cwiseAbs();
    return of(row_slope).dot(of(r));
  });
  price_miss = slope_.head(n_);
  projection_.subtract(u_.head(n_), miss_, row_size);
  projection_.subtract_transposed(y_, price_miss, all.price_size.head(n_));
  price_miss = -price_miss;
  for (const Index i : left_out_) r[i] = miss_[i];
  double missed = sum_of_segments(m_, [&](auto of) {
    of(miss_) -= of(r);
    return of(miss_).cwiseAbs().sum() - kSlightMiss * of(row_size).sum();
  });
  all.size.head(n_) = u_.head(n_).cwiseAbs();
  in_segments(n_ + m_, [&](auto of) { of(all.weight).setZero(); });
  const double linear = of_rows + slope_.head(n_).dot(u_.head(n_));
  const double error = projection_.is_precise() ? kPreciseError : kUnknowable;
  objective_ = linear + kinks_.linearize(u_, error, all);
  missed += lower_.linearize(u_, error, all);
  missed += upper_.linearize(u_, error, all);
  for (const Index v : fixed_) all.price_miss[v] = 0;

  const std::pair merit(std::max(missed, 0.0), objective_);
  if (merit < best_.merit) {
    in_segments(n_, [&](auto of) { of(best_.x) = of(u_); });
    in_segments(m_, [&](auto of) { of(best_.y) = of(y_); });
    best_.merit = merit;
  }
}

// Where it is eliminated first, an equality cannot be quite stiff, nor a free
// unknown quite loose. Each is made far more so than a variable of
// its size that has a bound. That is a proximal term, which fades with mu.
void Barrier::weigh_extremes() {
  VectorXd& weight = variables_.weight;
  const double range = projection_.is_precise() ? kPreciseRange : kRange;
  const double room = first_room_ * (mu_ / first_mu_);
  const double size = std::max(typical_size_, room);
  for (const Index v : fixed_) {
    weight[v] = kInf;
    if (v < n_) continue;
    double price = std::max(std::abs(y_[v - n_]), typical_slope_);
    weight[v] = price / (kUnknowable * variables_.size[v]);
    if (!design_.tall()) continue;
    price = std::max(price, mu_ / first_room_);
    weight[v] = std::min(weight[v], range * price * (price / mu_));
  }
  if (design_.tall() && projection_.pattern().border.empty()) return;
  for (Index j = 0; j < n_; ++j) {
    if (weight[j] > 0) continue;
    const double own = std::max(std::abs(u_[j]), size);
    weight[j] =
        std::max(mu_ / own / range, kUnknowable * variables_.price_size[j]) /
        own;
  }
}

// In a dense G, the column of one huge unknown would swamp all the others. Such
// an unknown is as good as free, and is made no looser than a free one.
void Barrier::stiffen_largest() {
  Index basic = 0;
  for (Index j = 0; j < n_; ++j) {
    if (std::abs(u_[j]) * typical_slope_ > kBasic * mu_) {
      force_[basic++] = u_[j];
    }
  }
  if (basic == 0) return;
  const double size = typical_size(force_.data(), basic);
  auto weight = variables_.weight.head(n_);
  weight = weight.cwiseMax(mu_ / size / size / kDenseRange);
}

bool Barrier::predict() {
  linearize();
  weigh_extremes();
  if (!design_.is_sparse() && !design_.tall()) stiffen_largest();
  if (!projection_.factor(variables_.weight, kRidge)) return false;
  find_step({}, step_);
  if (pairs() > 0) mu_ = step_.effect.now / pairs();
  return std::isfinite(step_.effect.products(1, 1) + step_.u.head(n_).sum());
}

void Barrier::find_step(const Aim& aim, Step& step) {
  in_segments(n_ + m_, [&](auto of) {
    of(force_) = aim.of_price_miss * of(variables_.price_miss);
  });
  in_segments(m_, [&](auto of) { of(wanted_) = aim.of_miss * of(miss_); });
  for_each_kind([&](const auto& pairs, int kind) {
    pairs.add_force(aim, step_.pairs[kind], force_);
  });
  projection_.solve(force_, wanted_, step.u, step.y);
  for (const Index v : fixed_) step.u[v] = 0;
  for (const Index i : left_out_) step.y[i] = 0;
  step.effect = {};
  for_each_kind([&](const auto& pairs, int kind) {
    step.effect.add(
        pairs.complete(aim, step_.pairs[kind], step.u, step.pairs[kind]));
  });
}

// Tapia's indicator: the two shares that a pair loses add up to one.
// While the gap is wide, it only shows that the start was large.
bool Barrier::is_decided() const {
  return step_.effect.ambiguity <= kDecided && is_within(kNarrowGap);
}

bool Barrier::is_within(double share) const {
  return step_.effect.now <= share * objective_ ||
         mu_ <= share * kLeastFall * first_mu_;
}

void Barrier::read_prediction(Point& point, VectorXd& slope) const {
  point.x = (u_ + step_.u).head(n_);
  point.y = y_ + step_.y;
  units_.to_user(point);
  point.basic.setOnes();
  slope = (column_->upper.array() > 0).select(column_->right, column_->left);
  const auto rest = [&](Index v, double value) {
    point.basic[v] = false;
    if (v < n_) point.x[v] = value;
  };
  for (Index k = 0; k < kinks_.size(); ++k) {
    const Index v = kinks_.variables()[k];
    if (!kinks_.loses_right(step_.pairs[0], k)) continue;
    slope[v] = column_->left[v];
    if (kinks_.loses_left(step_.pairs[0], k)) rest(v, 0);
  }
  const auto rest_at = [&](const auto& bounds, int kind,
                           const VectorXd& limit) {
    for (Index k = 0; k < bounds.size(); ++k) {
      const Index v = bounds.variables()[k];
      if (bounds.loses_right(step_.pairs[kind], k)) rest(v, limit[v]);
    }
  };
  rest_at(lower_, 1, column_->lower);
  rest_at(upper_, 2, column_->upper);
  for (const Index v : fixed_) rest(v, column_->lower[v]);
}

void Barrier::correct() {
  const Effect& effect = step_.effect;
  if (effect.shorter() < kJammed && enlarge_start()) return;

  const double sigma = std::pow(effect.share_left(), 3);
  // The products of the predicted changes say little if they cannot be made.
  Aim aim{Aim::Kind::kCentre, sigma * mu_,
          std::min(effect.shorter() / kFeeble, 1.0)};
  if (first_room_ > 0) {
    const double pace = sigma * mu_ / kMostLead;
    aim.of_miss = std::max(1 - pace / primal_left_, 0.0);
    aim.of_price_miss = std::max(1 - pace / dual_left_, 0.0);
  }
  find_step(aim, step_);
  const int correctors =
      std::max(correctors_, effect.shorter() < kJammed ? 2 : 0);
  for (int k = 0; k < correctors && improve_step(aim); ++k) continue;
  advance(aim);
}

// The pair that blocks the step keeps a product in line with the others.
void Barrier::advance(const Aim& aim) {
  const Effect& effect = step_.effect;
  const double share =
      1 - std::max(kKeptProduct * effect.share_left(), kLeastKept);
  const double primal = share * effect.primal_length();
  const double dual = share * effect.dual_length();
  in_segments(n_ + m_, [&](auto of) { of(u_) += primal * of(step_.u); });
  in_segments(m_, [&](auto of) { of(y_) += dual * of(step_.y); });
  for_each_kind([&](auto& pairs, int kind) {
    pairs.advance(step_.pairs[kind], primal, dual);
  });
  mu_ = effect.products(primal, dual) / pairs();
  primal_left_ *= 1 - aim.of_miss * primal;
  dual_left_ *= 1 - aim.of_price_miss * dual;

  // Near the end, slow steps mean that the factor needs more digits.
  const bool hurried = !projection_.is_precise() && is_within(kLastGap);
  ++slow_steps_;
  if (left() < (hurried ? 0.1 : 0.9) * mark_) {
    mark_ = left();
    slow_steps_ = 0;
  }
}

bool Barrier::improve_step(Aim aim) {
  const auto both = [](const Step& step) {
    return step.effect.primal_length() + step.effect.dual_length();
  };
  const auto longer = [](double length) {
    return std::min(1.5 * length + 0.1, 1.0);
  };
  if (both(step_) > 1.8) return false;
  aim.kind = Aim::Kind::kNearCentre;
  aim.primal = longer(step_.effect.primal_length());
  aim.dual = longer(step_.effect.dual_length());
  find_step(aim, trial_);
  if (!(both(trial_) > 1.01 * both(step_))) return false;
  std::swap(step_, trial_);
  return true;
}

void Barrier::read_best(Point& point) const {
  point.x = best_.x;
  point.y = best_.y;
  units_.to_user(point);
}

bool Barrier::is_at_end() const {
  return slow_steps_ >= kPatientSteps || mu_ < least_mu_;
}

double Barrier::remainder() const { return left() / first_mu_; }

}  // namespace admm_gat
