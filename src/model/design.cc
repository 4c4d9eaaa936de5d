#include "model/design.h"

#include <numeric>

#include "linalg/statistics.h"

namespace admm_gat {

Design::Design(const Problem& problem, Index page)
    : m_(problem.rows()),
      n_(problem.unknowns()),
      scale_(n_ + m_),
      unit_(n_ + m_),
      all_(n_) {
  std::iota(all_.begin(), all_.end(), 0);
  assemble(problem, page);
  equilibrate(problem.observations());
}

void Design::assemble(const Problem& problem, Index page) {
  data_ = problem.G.doubles(page);
  if (data_ != nullptr && problem.Aeq.rows() == 0) return;
  copy_.resize(m_, n_);
  for (Index j = 0; j < n_; ++j) {
    problem.G.read(j, page, copy_.col(j).head(problem.observations()));
    if (problem.Aeq.empty()) continue;
    problem.Aeq.read(j, page, copy_.col(j).tail(problem.Aeq.rows()));
  }
  data_ = copy_.data();
}

// Columns, then rows, then columns again. The first pass leaves out Aeq, whose
// units need have nothing to do with those of G.
void Design::equilibrate(Index observations) {
  constexpr Index kStrip = 1024;  // rows, which serve both of the later passes
  VectorXd first_unit(n_);
  for (Index j = 0; j < n_; ++j) {
    const double length = safe_norm(G().col(j).head(observations));
    first_unit[j] = length > 0 ? 1 / divisor(length) : 0;
  }
  VectorXd squares = VectorXd::Zero(n_);
  for (Index top = 0; top < m_; top += kStrip) {
    const auto strip = G().middleRows(top, std::min(kStrip, m_ - top));
    auto length = unit_.segment(n_ + top, strip.rows());
    auto scale = scale_.segment(n_ + top, strip.rows());
    length.setZero();
    for (Index j = 0; j < n_; ++j) {
      length += (strip.col(j) * first_unit[j]).cwiseAbs2();
    }
    length = length.cwiseSqrt();
    for (Index i = 0; i < strip.rows(); ++i) {
      if (is_safe_norm(length[i])) continue;
      length[i] =
          divisor(safe_norm(strip.row(i).transpose().cwiseProduct(first_unit)));
    }
    scale = length.cwiseInverse();
    for (Index j = 0; j < n_; ++j) {
      squares[j] +=
          (strip.col(j) * first_unit[j]).cwiseProduct(scale).squaredNorm();
    }
  }
  for (Index j = 0; j < n_; ++j) {
    scale_[j] = divisor(first_unit[j] > 0
                            ? std::sqrt(squares[j]) / first_unit[j]
                            : safe_norm(G().col(j).cwiseProduct(row_scale())));
    unit_[j] = 1 / scale_[j];
  }
}

void Design::weigh_rows(const Column& column, VectorXd& weight) const {
  weight = row_scale();
  for (Index i = 0; i < m_; ++i) {
    if (column.row_cost(i).free()) weight[i] = 0;
  }
}

double Design::dual_norm(const VectorXd& y) const {
  return safe_norm(y.cwiseProduct(row_unit()));
}

void Residual::compute(const Design& design, const VectorXd& h,
                       const VectorXd& x) {
  subtract(design, h.data(), x);
}

void Residual::compute_change(const Design& design, const VectorXd& x) {
  subtract(design, nullptr, x);
}

void Residual::subtract(const Design& design, const double* h,
                        const VectorXd& x) {
  nonzero_.clear();
  for (Index j = 0; j < x.size(); ++j) {
    if (x[j] != 0) nonzero_.push_back(j);
  }
  kernels().residual(design.columns(nonzero_), x.data(), h, r.data(),
                     size.data());
}

}  // namespace admm_gat
