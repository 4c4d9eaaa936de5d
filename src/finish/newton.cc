#include "finish/newton.h"

#include "linalg/blas.h"
#include "linalg/crew.h"

namespace admm_gat {
namespace {

// After a step that moves the residuals by less than this share of the reach,
// another would gain little.
constexpr double kShortStep = 0.5;
// After a longer step than this, the curvature is measured again.
constexpr double kLongStep = 4;

Index near_rows(Index m, Index n) { return rows_within(3, m, n); }

double objective(const Column& column, const VectorXd& x, const VectorXd& r) {
  const auto left = column.left.tail(r.size());
  const auto right = column.right.tail(r.size());
  return column.right.head(x.size()).dot(x.cwiseAbs()) +
         sum_of_segments(r.size(), [&](auto of) {
           return of(left)
               .cwiseProduct(of(r))
               .cwiseMax(of(right).cwiseProduct(of(r)))
               .sum();
         });
}

}  // namespace

bool Newton::pays(Index m, Index n) { return 4 * near_rows(m, n) < m; }

bool Newton::approach(Point& point) {
  const Column& column = costs_.column();
  const VectorXd& r = vertex_.residual().r;
  double least = objective(column, point.x, r);
  for (double length = kInf; length > kShortStep;) {
    near_.freeze(vertex_.residual(), point.y);
    if (length > kLongStep && !measure_curvature(point)) return false;
    before_ = point.x;
    const double last_length = std::exchange(length, step(point));
    vertex_.compute_residual();
    const double last = std::exchange(least, objective(column, point.x, r));
    if (!(least < last)) {
      point.x = before_;
      vertex_.compute_residual();
      return false;
    }
    point.has_basis = false;
    if (!(2 * length < last_length)) return false;
  }
  return true;
}

// A row's slope jumps by right - left, somewhere within the reach.
bool Newton::measure_curvature(Point& point) {
  const Design& design = costs_.design();
  const Column& column = costs_.column();
  moving_.clear();
  for (Index j = 0; j < design.unknowns(); ++j) {
    const Cost cost = column.cost(j);
    if (cost.free() || !cost.is_breakpoint(point.x[j])) moving_.push_back(j);
  }
  near_.reset(point, vertex_.residual(),
              near_rows(design.rows(), design.unknowns()));
  const Indices& near = near_.list();

  reach_ = weight_ = 0;
  root_.resize(count(near));
  for (Index p = 0; p < count(near); ++p) {
    const Cost cost = column.row_cost(near[p]);
    const double scale = design.row_scale()[near[p]];
    reach_ = std::max(reach_, std::abs(vertex_.residual().r[near[p]]) * scale);
    weight_ += (cost.right - cost.left) / scale / 2;
    root_[p] = std::sqrt((cost.right - cost.left) * scale / 2);
  }
  rows_.resize(count(near), count(moving_));
  in_parts(rows_.cols(), 1 + kSegment / (1 + rows_.rows()),
           [&](Index first, Index size) {
             for (Index k = first; k < first + size; ++k) {
               const double* g = design.G().col(moving_[k]).data();
               const double unit = design.unit()[moving_[k]];
               for (Index p = 0; p < count(near); ++p) {
                 rows_(p, k) = g[near[p]] * unit * root_[p];
               }
             }
           });
  factor_.setZero(rows_.cols(), rows_.cols());
  blas::add_square(1, blas::Op::kTransposed, rows_, factor_);
  factor_.diagonal() *= 1 + std::sqrt(kEps);  // for dependent columns
  // An unknown that is in no near row, as a rare dummy may be, stays put.
  for (double& curvature : factor_.diagonal()) {
    if (curvature == 0) curvature = kNever;
  }
  return !moving_.empty() && reach_ > 0 && blas::cholesky(factor_);
}

// Returns how far it moves a typical near residual, as a share of the reach.
double Newton::step(Point& point) {
  const Design& design = costs_.design();
  const Column& column = costs_.column();
  prices_.resize(design.unknowns());
  design.prices(moving_, {point.y.data()}, {prices_.data()});
  step_.resize(1, count(moving_));
  for (Index k = 0; k < step_.size(); ++k) {
    const Index j = moving_[k];
    step_(k) = (prices_[j] - column.cost(j).slope_above(point.x[j])) *
               design.unit()[j];
  }
  blas::divide(step_, blas::Op::kTransposed, factor_);
  const double length = step_.norm() / std::sqrt(weight_);
  blas::divide(step_, blas::Op::kPlain, factor_);
  for (Index k = 0; k < step_.size(); ++k) {
    point.x[moving_[k]] += step_(k) * design.unit()[moving_[k]] * reach_;
  }
  column.confine(point.x);
  return length;
}

}  // namespace admm_gat
