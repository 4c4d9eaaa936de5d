// The pairs of a column, and where they start.
#include "interior/barrier.h"
#include "linalg/statistics.h"

namespace admm_gat {
namespace {

// The price of a bound rises more slowly than it falls, so it starts high.
constexpr double kFirmBounds = 100;
constexpr double kMostCorrectors = 3;

}  // namespace

bool Barrier::start(const Design& design, const Column& column,
                    Projection& projection, const Point& point, bool near) {
  column_ = &column;
  projection_ = &projection;
  tall_ = design.tall();
  n_ = design.unknowns();
  m_ = design.rows();
  scale_ = design.exact_scale();
  h_ = column.h.cwiseProduct(scale_.tail(m_));
  list_pairs();
  projection.refine(refines_ = false);
  for (VectorXd* v :
       {&u_, &weight_, &price_miss_, &force_, &step_.u, &trial_.u}) {
    v->resize(n_ + m_);
  }
  for (VectorXd* v : {&y_, &miss_, &step_.y, &trial_.y}) v->resize(m_);
  for (VectorXd* v :
       {&primal_, &dual_, &per_dual_, &target_, &step_.primal, &step_.dual}) {
    v->resize(2 * kinks() + count(bounds_));
  }
  stiffness_.resize(kinks());
  correctors_ =
      static_cast<int>(std::min(projection.solves_a_factor(), kMostCorrectors));

  if (near) {
    u_.head(n_) = point.x.cwiseProduct(scale_.head(n_));
    projection.multiply(u_.head(n_), miss_);
    u_.tail(m_) = h_ - miss_;
  } else if (!fit_least_squares()) {
    return false;
  }
  for (const Index v : fixed_) u_[v] = cost(v).lower;
  centre_pairs();
  return true;
}

Cost Barrier::cost(Index v) const {
  const Cost user = column_->cost(v);
  return {user.left / scale_[v], user.right / scale_[v], user.lower * scale_[v],
          user.upper * scale_[v]};
}

void Barrier::list_pairs() {
  kinked_.clear();
  fixed_.clear();
  bounds_.clear();
  slope_.resize(n_ + m_);
  for (Index v = 0; v < n_ + m_; ++v) {
    const Cost user = column_->cost(v);
    const Cost own = cost(v);
    slope_[v] = user.upper > 0 ? own.right : own.left;
    if (user.fixed()) {
      fixed_.push_back(v);
      continue;
    }
    if (user.lower < 0 && user.upper > 0 && own.left < own.right) {
      kinked_.push_back(v);
    }
    if (user.lower > -kFar) bounds_.push_back({v, 1, own.lower});
    if (user.upper < kFar) bounds_.push_back({v, -1, own.upper});
  }
  force_ = (column_->right - column_->left).cwiseQuotient(scale_) / 2;
  const Index skip = column_->first_constraint() > 0 ? n_ : 0;
  typical_slope_ =
      divisor(typical_size(force_.data() + skip, force_.size() - skip));
}

// Each variable is drawn to its cheapest value, as hard as its cost is steep.
bool Barrier::fit_least_squares() {
  for (Index v = 0; v < n_ + m_; ++v) {
    const Cost own = cost(v);
    u_[v] = own.kink();
    weight_[v] = (own.right - own.left) / 2;
  }
  for (const Bound& bound : bounds_) {
    weight_[bound.variable] += 1e-2 * typical_slope_;
  }
  for (const Index v : fixed_) weight_[v] = kInf;
  if (!projection_->factor(weight_, typical_slope_ / kFirstRange,
                           typical_slope_ * kFirstRange, kRidge)) {
    return false;
  }
  projection_->multiply(u_.head(n_), miss_);
  miss_ = h_ - miss_ - u_.tail(m_);
  force_.setZero();
  projection_->solve(force_, miss_, step_.u, step_.y);
  u_ += step_.u;
  return true;
}

// The products start at the mean cost of a variable, or above. y starts
// feasible for the kinks, and the bounds need not hold.
void Barrier::centre_pairs() {
  double total = 0;
  for (const Index v : kinked_) {
    total += std::abs(u_[v]) * (cost(v).right - cost(v).left);
  }
  for (const Bound& bound : bounds_) {
    const Index v = bound.variable;
    total += std::abs(u_[v] - cost(v).kink()) *
             std::max(std::abs(slope_[v]), typical_slope_);
  }
  typical_size_ = typical_size(h_.data(), m_);
  const double of_data = typical_slope_ * typical_size_;
  mu_ = total / static_cast<double>(primal_.size());
  mu_ = first_mu_ = divisor(mu_ > kEps * of_data ? mu_ : kEps * of_data);
  least_mu_ = 1e-3 * kEps * (of_data > 0 ? std::min(of_data, mu_) : mu_);
  primal_left_ = dual_left_ = 1;
  first_size_ = u_.head(n_).lpNorm<Eigen::Infinity>();

  y_.setZero();
  const Index K = kinks();
  for (Index k = 0; k < K; ++k) {
    const Index v = kinked_[k];
    const Cost own = cost(v);
    const double jump = own.right - own.left;
    const double g =
        std::clamp(0.0, own.left + jump / 100, own.right - jump / 100);
    dual_[k] = own.right - g;
    dual_[K + k] = g - own.left;
    const double less = mu_ / (u_[v] > 0 ? dual_[K + k] : dual_[k]);
    primal_[k] = less + std::max(u_[v], 0.0);
    primal_[K + k] = less + std::max(-u_[v], 0.0);
    if (v >= n_) y_[v - n_] = g;
  }
  Index k = 2 * K;
  for (const Bound& bound : bounds_) {
    primal_[k] =
        std::abs(u_[bound.variable] - bound.limit) + mu_ / typical_slope_;
    dual_[k] = kFirmBounds * mu_ / primal_[k];
    ++k;
  }
  mu_ = first_mu_ = highest_mu_ =
      primal_.size() > 0 ? primal_.dot(dual_) / primal_.size() : mu_;
}

}  // namespace admm_gat
