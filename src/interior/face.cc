#include "interior/face.h"

namespace admm_gat {
namespace {

constexpr Arithmetic kExact = Arithmetic::kDoubleDouble;
constexpr Roundoff kOfDouble(Arithmetic::kDouble);

// A face that is not a vertex has singular normal equations. This is their
// ridge, in units of the roundoff.
constexpr double kFaceRidge = 100;

// y is refined until its prices miss by these shares of the noise of a double:
// with a factor in double precision, and in double-double.
constexpr double kSmallMiss = 1e-6;
constexpr double kLeastMiss = 1e-15;

// The weight of a row whose y moves only if no other can.
constexpr double kReluctance = 1e-12;

// No constraint weighs more than so many rows with costs.
constexpr double kMostWeight = 1e6;

// A constraint may share in the rounding of others up to this share of its own
// terms, which is well within the promise.
constexpr double kSharedMiss = 1e-12;

}  // namespace

Face::Face(const Design& design, const Units& units, Projection& projection)
    : design_(design),
      units_(units),
      projection_(projection),
      n_(design.unknowns()),
      m_(design.rows()),
      residual_(m_),
      t_(n_),
      t_low_(n_),
      size_(n_),
      weight_(n_ + m_),
      force_(n_ + m_),
      miss_(m_),
      du_(n_ + m_),
      dy_(m_) {}

bool Face::fit(const VectorXd& slope, Point& point) {
  point.x_low.setZero(n_);
  measure_residual(point);
  if (!can_meet_constraints(point)) return false;
  weigh_evenly(point);
  weigh_by_size(point);
  if (!factor()) return false;
  refine_x(point);
  snap_to_breakpoints(point);
  measure_residual(point);
  return holds_x(slope, point) && holds_y(refine_y(slope, point), point);
}

// Slopes that should cancel, as 9 times 0.2 and 1.8, leave their rounding in
// the prices. The proof would pay for that times the condition number, so the y
// of the basic rows take up what the others cannot.
bool Face::spread_price_miss(const VectorXd& slope, Point& point) {
  if (measure_prices(slope, point) <= kLeastMiss * price_noise(point)) {
    return false;
  }
  weigh_evenly(point);
  for (Index i = 0; i < column_->first_constraint(); ++i) {
    if (point.basic[n_ + i] && column_->uses(i)) weight_[n_ + i] = kReluctance;
  }
  if (!factor()) return false;
  refine_y(slope, point);
  return true;
}

void Face::fit_prices(const VectorXd& slope, Point& point) {
  weigh_evenly(point);
  if (factor()) refine_y(slope, point);
}

// Not if one that has no term yet asks for something.
bool Face::can_meet_constraints(const Point& point) const {
  for (Index i = column_->first_constraint(); i < m_; ++i) {
    const double h = std::abs(column_->h[i]);
    if (!point.basic[n_ + i] && h > 0 && residual_.size[i] == h) return false;
  }
  return true;
}

// Normal equations can have only one of 0 and Inf on their long side.
void Face::weigh_evenly(const Point& point) {
  const bool tall = design_.tall();
  weight_.head(n_) =
      point.basic.head(n_).select(VectorXd::Constant(n_, tall ? 0 : 1), kInf);
  weight_.tail(m_) =
      point.basic.tail(m_).select(VectorXd::Zero(m_), tall ? 1 : kInf);
  basic_.clear();
  for (Index j = 0; j < n_; ++j) {
    if (point.basic[j]) basic_.push_back(j);
  }
}

// Redundant constraints disagree by the rounding of the largest. These weights
// share that out by size, so that a small one does not get it.
void Face::weigh_by_size(const Point& point) {
  const auto within_range = [&](Index v, double size) {
    return std::clamp(size * units_.primal * units_.scale[v], units_.least_size,
                      units_.largest_size);
  };
  if (design_.tall()) {
    for (Index i = column_->first_constraint(); i < m_; ++i) {
      const double size = within_range(n_ + i, residual_.size[i]);
      weight_[n_ + i] *= std::min(units_.largest_size / size, kMostWeight);
    }
    return;
  }
  for (const Index j : basic_) {
    const double x = point.x[j];
    weight_[j] /=
        within_range(j, std::abs(x - column_->cost(j).nearest_breakpoint(x)));
  }
}

bool Face::factor() { return projection_.factor(weight_, kFaceRidge); }

// Sets miss_ to that of the nonbasic rows.
void Face::measure_residual(const Point& point) {
  residual_.compute(design_, column_->h, split(point.x, point.x_low), kExact);
  miss_ = point.basic.tail(m_).select(
      0, (units_.primal * residual_.r).cwiseProduct(units_.scale.tail(m_)));
}

// It goes on while the steps shrink, until they are well below the last bit.
void Face::refine_x(Point& point) {
  const Split x = split(point.x, point.x_low);
  force_.setZero();
  for (double before = kInf; !miss_.isZero(0); measure_residual(point)) {
    projection_.solve(force_, miss_, du_, dy_);
    double step = 0;
    double largest = 0;
    for (const Index j : basic_) {
      x.set(j,
            x[j] + DoubleDouble{du_[j] / units_.scale[j] / units_.primal, 0});
      step = std::max(step, std::abs(du_[j]));
      largest = std::max(largest, std::abs(point.x[j]) * units_.scale[j]);
    }
    if (!(step > kEps / 64 * largest * units_.primal && step < before / 2)) {
      break;
    }
    before = step;
  }
}

// What should be at a breakpoint is left with the rounding of other data. It is
// moved there, unless a row with data of its own would see that.
void Face::snap_to_breakpoints(Point& point) const {
  double noise = 0;
  for (Index i = 0; i < m_; ++i) {
    if (point.basic[n_ + i]) continue;
    noise = std::max(noise, residual_.size[i] * units_.scale[n_ + i]);
  }
  for (const Index j : basic_) {
    const double breakpoint = column_->cost(j).nearest_breakpoint(point.x[j]);
    const double distance = std::abs(point.x[j] - breakpoint);
    bool unseen = distance * units_.scale[j] <= kOfDouble.noise() * noise;
    if (!unseen) continue;
    design_.for_each(j, [&](Index i, double entry) {
      unseen &= column_->h[i] == 0 || point.basic[n_ + i] ||
                std::abs(entry) * distance <= kSharedMiss * residual_.size[i];
    });
    if (unseen) split(point.x, point.x_low).set(j, {breakpoint, 0});
  }
}

bool Face::holds_x(const VectorXd& slope, const Point& point) const {
  const auto scale = units_.scale.tail(m_);
  const double noise =
      kOfDouble.noise() * point.basic.tail(m_)
                              .select(0, residual_.size.cwiseProduct(scale))
                              .lpNorm<Eigen::Infinity>();
  const auto is_on_piece = [&](Index v, double u) {
    const Cost cost = column_->cost(v);
    return u == cost.clamp(u) && cost.gain(u, slope[v]) <= 0;
  };
  Index wrong = 0;
  for (const Index j : basic_) wrong += is_on_piece(j, point.x[j]) ? 0 : 1;
  for (Index i = 0; i < m_; ++i) {
    const double r = residual_.r[i];
    if (point.basic[n_ + i] && is_on_piece(n_ + i, r)) continue;
    double allowed = kOfDouble.noise() * residual_.size[i] + noise / scale[i];
    if (i >= column_->first_constraint()) {
      allowed = std::min(allowed, 10 * kSharedMiss * residual_.size[i]);
    }
    wrong += std::abs(r) <= allowed ? 0 : 1;
  }
  return wrong == 0;
}

double Face::price_noise(const Point& point) const {
  return kOfDouble.noise() *
         point.y.cwiseQuotient(units_.scale.tail(m_)).lpNorm<Eigen::Infinity>();
}

// The largest scaled miss of a basic unknown's price.
double Face::measure_prices(const VectorXd& slope, const Point& point) {
  design_.prices(basic_, split(point.y, point.y_low), split(t_, t_low_),
                 nullptr, kExact);
  force_.setZero();
  for (const Index j : basic_) {
    force_[j] = (t_[j] - slope[j] + t_low_[j]) / units_.scale[j];
  }
  return force_.lpNorm<Eigen::Infinity>();
}

// The proof pays for the miss that is left, times the condition number.
double Face::refine_y(const VectorXd& slope, Point& point) {
  point.y = point.basic.tail(m_).select(slope.tail(m_), point.y);
  point.y_low.setZero(m_);
  const Split y = split(point.y, point.y_low);
  const double enough =
      price_noise(point) * (projection_.is_precise() ? kLeastMiss : kSmallMiss);
  miss_.setZero();
  double miss = measure_prices(slope, point);
  for (double before = kInf; miss > enough && miss < before / 2;) {
    force_ /= miss;
    projection_.solve(force_, miss_, du_, dy_);
    for (Index i = 0; i < m_; ++i) {
      if (weight_[n_ + i] == 0) continue;
      y.set(i, y[i] + DoubleDouble{dy_[i] * miss * units_.scale[n_ + i], 0});
    }
    before = std::exchange(miss, measure_prices(slope, point));
  }
  return miss;
}

bool Face::holds_y(double miss, const Point& point) {
  const double noise = price_noise(point);
  design_.prices(design_.all(), {point.y.data()}, {t_.data()}, size_.data());
  Index wrong = 0;
  for (Index v = 0; v < n_ + m_; ++v) {
    if (point.basic[v]) continue;
    const double gain = v < n_ ? column_->cost(v).gain(point.x[v], t_[v]) -
                                     kOfDouble.optimality() * size_[v]
                               : column_->cost(v).gain(0, point.y[v - n_]);
    if (!(gain <= noise * units_.scale[v])) ++wrong;
  }
  return miss <= 64 * noise && wrong == 0;
}

}  // namespace admm_gat
