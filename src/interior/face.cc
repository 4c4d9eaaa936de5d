#include "interior/face.h"

namespace admm_gat {
namespace {

constexpr Arithmetic kExact = Arithmetic::kDoubleDouble;
constexpr Roundoff kOfDouble(Arithmetic::kDouble);

// A face that is not a vertex has singular normal equations.
constexpr double kFaceRidge = 1e-14;

// Follows a refinement. It goes on while it gains; where it is slow although
// the error is well above rounding, with conjugate gradients.
class Refinement {
 public:
  explicit Refinement(Projection& projection) : projection_(projection) {
    projection.refine(false);
  }

  bool goes_on(double error, double rounding) {
    const double before = std::exchange(error_, error);
    if (!refines_ && error > before / 10 && error > 1e3 * rounding) {
      projection_.refine(refines_ = true);
      error_ = kInf;
      return true;
    }
    return error < before / 2;
  }

 private:
  Projection& projection_;
  double error_ = kInf;
  bool refines_ = false;
};

}  // namespace

Face::Face(const Design& design, Projection& projection)
    : design_(design),
      projection_(projection),
      n_(design.unknowns()),
      m_(design.rows()),
      scale_(design.exact_scale()),
      residual_(m_),
      t_(n_),
      t_low_(n_),
      size_(n_),
      force_(n_ + m_),
      miss_(m_),
      du_(n_ + m_),
      dy_(m_) {}

bool Face::choose(const Column& column, const Point& point) {
  column_ = &column;
  basic_.clear();
  for (Index j = 0; j < n_; ++j) {
    if (point.basic[j]) basic_.push_back(j);
  }
  force_ = point.basic.select(0, VectorXd::Constant(n_ + m_, kInf));
  return projection_.factor(force_, 1, 1, kFaceRidge);
}

// The largest scaled miss of a nonbasic row.
double Face::measure_residual(const Point& point) {
  residual_.compute(design_, column_->h, {point.x.data()}, kExact);
  miss_ =
      point.basic.tail(m_).select(0, residual_.r.cwiseProduct(scale_.tail(m_)));
  return miss_.lpNorm<Eigen::Infinity>();
}

bool Face::fit_primal(const VectorXd& slope, Point& point) {
  force_.setZero();
  double miss = measure_residual(point);
  // It goes by the steps, since a miss cannot fall below the rounding of x.
  Refinement refinement(projection_);
  for (bool goes_on = true; goes_on && miss > 0;) {
    projection_.solve(force_, miss_, du_, dy_);
    double step = 0;
    double largest = 0;
    for (const Index j : basic_) {
      point.x[j] += du_[j] / scale_[j];
      step = std::max(step, std::abs(du_[j]));
      largest = std::max(largest, std::abs(point.x[j]) * scale_[j]);
    }
    goes_on = step > kEps * largest && refinement.goes_on(step, kEps * largest);
    snap_to_breakpoints(point, std::max(kEps / 64 * largest, 1e-9 * step));
    miss = measure_residual(point);
  }

  const double noise =
      kOfDouble.noise() *
      point.basic.tail(m_)
          .select(0, residual_.size.cwiseProduct(scale_.tail(m_)))
          .lpNorm<Eigen::Infinity>();
  Index wrong = 0;
  for (Index v = 0; v < n_ + m_; ++v) {
    if (!point.basic[v]) continue;
    const Cost cost = column_->cost(v);
    const double u = v < n_ ? point.x[v] : residual_.r[v - n_];
    if (u == cost.clamp(u) && cost.gain(u, slope[v]) <= 0) continue;
    const double own = v < n_ ? 0 : kOfDouble.noise() * residual_.size[v - n_];
    if (!(std::abs(u - cost.nearest_breakpoint(u)) <=
          own + noise / scale_[v])) {
      ++wrong;
    }
  }
  return miss <= noise && wrong == 0;
}

// What should be zero is left with a share of the last step.
void Face::snap_to_breakpoints(Point& point, double noise) const {
  for (const Index j : basic_) {
    const double breakpoint = column_->cost(j).nearest_breakpoint(point.x[j]);
    if (std::abs(point.x[j] - breakpoint) * scale_[j] <= noise) {
      point.x[j] = breakpoint;
    }
  }
}

// The largest scaled miss of a basic unknown's price.
double Face::measure_prices(const VectorXd& slope, const Point& point) {
  design_.prices(basic_, split(point.y, point.y_low), split(t_, t_low_),
                 nullptr, kExact);
  force_.setZero();
  for (const Index j : basic_) {
    force_[j] = (t_[j] - slope[j] + t_low_[j]) / scale_[j];
  }
  return force_.lpNorm<Eigen::Infinity>();
}

bool Face::fit_dual(const VectorXd& slope, Point& point) {
  point.y = point.basic.tail(m_).select(slope.tail(m_), point.y);
  point.y_low.setZero(m_);
  const Split y = split(point.y, point.y_low);
  const double noise =
      kOfDouble.noise() *
      point.y.cwiseQuotient(scale_.tail(m_)).lpNorm<Eigen::Infinity>();
  miss_.setZero();
  double miss = measure_prices(slope, point);
  // The proof pays for the miss many times over, if G is ill-conditioned.
  Refinement refinement(projection_);
  while (miss > 1e-5 * noise && refinement.goes_on(miss, noise / 1e3)) {
    projection_.solve(force_, miss_, du_, dy_);
    for (Index i = 0; i < m_; ++i) {
      if (!point.basic[n_ + i]) {
        y.set(i, y[i] + DoubleDouble{dy_[i] * scale_[n_ + i], 0});
      }
    }
    miss = measure_prices(slope, point);
  }

  design_.prices(design_.all(), {y.high}, {t_.data()}, size_.data());
  Index wrong = 0;
  for (Index v = 0; v < n_ + m_; ++v) {
    if (point.basic[v]) continue;
    const double gain = v < n_ ? column_->cost(v).gain(point.x[v], t_[v]) -
                                     kOfDouble.optimality() * size_[v]
                               : column_->cost(v).gain(0, y.high[v - n_]);
    if (!(gain <= noise * scale_[v])) ++wrong;
  }
  return miss <= 64 * noise && wrong == 0;
}

}  // namespace admm_gat
