// The pairs of a column, and where they start.
#include "interior/barrier.h"
#include "linalg/statistics.h"

namespace admm_gat {
namespace {

constexpr double kMostCorrectors = 3;

// In least squares, no variable is looser or stiffer than a typical one by more
// than this.
constexpr double kFirstRange = 1e6;

// The price of a bound rises more slowly than it falls, so it starts this many
// times above the mean slope.
constexpr double kFirmBounds = 1e3;

// A start that was too small grows by the first factor, unless it has already
// grown by more than the second.
constexpr double kEnlargement = 1e6;
constexpr double kMostEnlarged = 1e12;

// In least squares a bound holds its variable with this share of a typical
// slope.
constexpr double kHoldOfBound = 0.01;

// It ends once mu is this share of the least product of a size and a slope.
constexpr double kLeastMu = 1e-3 * kEps;
constexpr double kLeastPreciseMu = 1e-10 * kEps;

}  // namespace

Barrier::Barrier(const Design& design, const Units& units,
                 Projection& projection)
    : design_(design),
      units_(units),
      projection_(projection),
      n_(design.unknowns()),
      m_(design.rows()),
      correctors_(static_cast<int>(
          std::min(projection.solves_a_factor(), kMostCorrectors))) {
  for (VectorXd* v :
       {&u_, &slope_, &force_, &step_.u, &trial_.u, &variables_.weight,
        &variables_.price_miss, &variables_.size, &variables_.price_size}) {
    v->resize(n_ + m_);
  }
  for (VectorXd* v : {&y_, &miss_, &wanted_, &step_.y, &trial_.y}) {
    v->resize(m_);
  }
}

bool Barrier::start(const Column& column, const Point& point, bool near) {
  column_ = &column;
  h_ = units_.primal * column.h;
  h_.array() *= units_.scale.tail(m_).array();
  list_variables();
  if (near) {
    u_.head(n_) = units_.primal * point.x.cwiseProduct(units_.scale.head(n_));
  } else if (!fit_least_squares()) {
    return false;
  }
  first_x_ = u_.head(n_);
  more_room_ = more_price_ = 1;
  start_pairs();
  best_ = {u_.head(n_), y_, {kInf, kInf}};
  return true;
}

Cost Barrier::cost(Index v) const {
  const Cost user = column_->cost(v);
  const double of_slope = units_.dual / units_.scale[v];
  const double of_value = units_.primal * units_.scale[v];
  return {user.left * of_slope, user.right * of_slope, user.lower * of_value,
          user.upper * of_value};
}

void Barrier::list_variables() {
  for_each_kind([&](auto& pairs, int /*kind*/) { pairs.clear(n_ + m_); });
  fixed_.clear();
  left_out_.clear();
  for (Index v = 0; v < n_ + m_; ++v) {
    const Cost user = column_->cost(v);
    const Cost own = cost(v);
    slope_[v] = user.upper > 0 ? own.right : own.left;
    force_[v] = (own.right - own.left) / 2;
    if (user.fixed()) {
      fixed_.push_back(v);
      continue;
    }
    if (v >= n_ && user.free()) left_out_.push_back(v - n_);
    if (user.lower < 0 && user.upper > 0 && own.left < own.right) {
      kinks_.add(v);
    }
    if (user.lower > -kFar) lower_.add(v);
    if (user.upper < kFar) upper_.add(v);
  }
  const Index skip = column_->first_constraint() > 0 ? n_ : 0;
  typical_slope_ = std::max(typical_size(&force_[skip], force_.size() - skip),
                            units_.least_slope / 2);
  typical_size_ = std::max(typical_size(h_.data(), m_), units_.least_size);
}

// Each variable is drawn to its cheapest value, as hard as its cost is steep.
bool Barrier::fit_least_squares() {
  VectorXd& weight = variables_.weight;
  for (Index v = 0; v < n_ + m_; ++v) {
    const Cost own = cost(v);
    u_[v] = own.kink();
    weight[v] = (own.right - own.left) / 2 / typical_slope_;
  }
  for (const Indices* bounded : {&lower_.variables(), &upper_.variables()}) {
    for (const Index v : *bounded) weight[v] += kHoldOfBound;
  }
  for (const Index v : fixed_) {
    weight[v] = v >= n_ && design_.tall() ? kFirstRange : kInf;
  }
  if (!design_.tall() || !projection_.pattern().border.empty()) {
    weight.head(n_) = weight.head(n_).cwiseMax(1 / kFirstRange);
  }
  if (!projection_.factor(weight, kRidge)) return false;
  miss_ = h_ - u_.tail(m_);
  projection_.subtract(u_.head(n_), miss_, wanted_);
  force_.setZero();
  projection_.solve(force_, miss_, step_.u, step_.y);
  u_ += step_.u;
  return true;
}

// The method converges from a start whose pairs are, in the mean, no smaller
// than at the optimum. The kinks bound their own duals, and y starts feasible
// for them. The price of a bound can be as high as any slope.
void Barrier::start_pairs() {
  u_ << first_x_, h_;
  projection_.subtract(first_x_, u_.tail(m_), wanted_);
  double of_kinks = 0;
  double sizes = 0;
  y_.setZero();
  for (const Index v : kinks_.variables()) {
    const Cost own = cost(v);
    of_kinks += std::abs(u_[v]) * (own.right - own.left) / 2;
    sizes += std::abs(u_[v]);
    if (v >= n_) y_[v - n_] = first_slope(own);
  }
  mu_ = of_kinks / std::max<Index>(kinks_.size(), 1);

  const Index limits = bounds() + count(fixed_);
  double passed = 0;
  for (Index v = 0; v < n_ + m_ && limits > 0; ++v) {
    const Cost own = cost(v);
    passed += std::abs(u_[v] - own.clamp(u_[v]));
    if (own.lower == own.kink() || own.upper == own.kink()) {
      passed += std::abs(own.clamp(u_[v]) - own.kink());
    }
  }
  for (const Index v : fixed_) u_[v] = cost(v).lower;
  double room = 0;
  if (limits > 0) {
    const double steep = std::max(slope_.cwiseAbs().mean(), typical_slope_);
    room = more_room_ * std::max(passed / limits, sizes / (1 + kinks_.size()));
    mu_ = (bounds() > 0 ? more_price_ * kFirmBounds : 1) * room * steep;
  }
  const double of_data = typical_slope_ * typical_size_;
  mu_ = std::max(mu_, kEps * of_data);
  first_mu_ = mu_;
  first_room_ = limits > 0 ? std::max(room, kEps * typical_size_) : 0;
  for_each_kind([&](auto& pairs, int /*kind*/) {
    pairs.start([this](Index v) { return cost(v); }, u_, mu_, first_room_);
  });

  least_mu_ = (projection_.is_precise() ? kLeastPreciseMu : kLeastMu) *
              std::min(mu_, units_.least_slope * units_.least_size);
  primal_left_ = dual_left_ = mark_ = mu_;
  slow_steps_ = 0;
}

// The optimum can lie far beyond what the data suggest: the price of a convex
// shape grows with the square of its length. What is left of the first
// infeasibilities then outweighs the gap, and the method starts from further
// out. False if that is not so, or if it has gone as far as doubles can.
bool Barrier::enlarge_start() {
  if (bounds() == 0 || more_room_ * more_price_ > kMostEnlarged) return false;
  const Eigen::Array2d sums = lower_.sums() + upper_.sums();
  const double by_slacks = dual_left_ * (sums[0] / first_mu_);
  const double by_prices = primal_left_ * (first_room_ * sums[1] / first_mu_);
  if (std::max(by_slacks, by_prices) <= bounds() * mu_) return false;
  (by_slacks > by_prices ? more_room_ : more_price_) *= kEnlargement;
  start_pairs();
  return true;
}

}  // namespace admm_gat
