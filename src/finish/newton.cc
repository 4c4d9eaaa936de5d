#include "finish/newton.h"

#include "linalg/blas.h"

namespace admm_gat {

bool Newton::step(const Design& design, const Column& column,
                  const Indices& near, const VectorXd& r, Point& point) {
  moving_.clear();
  for (Index j = 0; j < design.unknowns(); ++j) {
    const Cost cost = column.cost(j);
    if (cost.free() || !cost.is_breakpoint(point.x[j])) moving_.push_back(j);
  }
  const Index size = count(moving_);

  // A row's slope jumps by right - left, somewhere within its reach.
  double reach = 0;
  root_.resize(count(near));
  for (Index p = 0; p < count(near); ++p) {
    const Cost cost = column.row_cost(near[p]);
    const double scale = design.row_scale()[near[p]];
    reach = std::max(reach, std::abs(r[near[p]]) * scale);
    root_[p] = std::sqrt((cost.right - cost.left) * scale / 2);
  }
  rows_.resize(count(near), size);
  for (Index k = 0; k < size; ++k) {
    const double* g = design.G().col(moving_[k]).data();
    const double unit = design.unit()[moving_[k]];
    for (Index p = 0; p < count(near); ++p) {
      rows_(p, k) = g[near[p]] * unit * root_[p];
    }
  }
  curvature_.setZero(size, size);
  blas::add_square(1, blas::Op::kTransposed, rows_, curvature_);
  if (size == 0 || !(reach > 0) || !blas::cholesky(curvature_)) return false;

  prices_.resize(design.unknowns());
  design.prices(moving_, {point.y.data()}, {prices_.data()});
  step_.resize(1, size);
  for (Index k = 0; k < size; ++k) {
    const Index j = moving_[k];
    step_(k) = (prices_[j] - column.cost(j).slope_above(point.x[j])) *
               design.unit()[j] * reach;
  }
  blas::divide(step_, blas::Op::kTransposed, curvature_);
  blas::divide(step_, blas::Op::kPlain, curvature_);
  for (Index k = 0; k < size; ++k) {
    point.x[moving_[k]] += step_(k) * design.unit()[moving_[k]];
  }
  column.confine(point.x);
  return true;
}

}  // namespace admm_gat
