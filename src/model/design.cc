#include "model/design.h"

#include <numeric>

#include "linalg/statistics.h"

namespace admm_gat {

Design::Design(const Problem& problem, Index page)
    : m_(problem.rows()),
      n_(problem.unknowns()),
      observations_(problem.observations()),
      all_(n_) {
  std::iota(all_.begin(), all_.end(), 0);
  assemble(problem, page);
  clear_rows(problem.unused_rows(page));
  scale_ = equilibrate(G(), observations_);
  unit_ = scale_.cwiseInverse();
}

Design::Design(const Design& page, const Column& column)
    : m_(page.m_),
      n_(page.n_),
      observations_(page.observations_),
      data_(page.data_),
      all_(page.all_) {
  Indices unused;
  for (Index i = 0; i < m_; ++i) {
    if (!column.uses(i)) unused.push_back(i);
  }
  clear_rows(unused);
  scale_ = unused.empty() ? page.scale_ : equilibrate(G(), observations_);
  scale_ = scale_.unaryExpr(&power_of_two);
  unit_ = scale_.cwiseInverse();
}

void Design::assemble(const Problem& problem, Index page) {
  data_ = problem.G.doubles(page);
  if (data_ != nullptr && m_ == observations_) return;
  copy_.resize(m_, n_);
  for (Index j = 0; j < n_; ++j) {
    Index top = 0;
    for (const Array* part : {&problem.G, &problem.Aeq, &problem.Aineq}) {
      if (part->rows() == 0) continue;
      part->read(j, page, copy_.col(j).segment(top, part->rows()));
      top += part->rows();
    }
  }
  data_ = copy_.data();
}

void Design::clear_rows(const Indices& list) {
  if (list.empty()) return;
  if (data_ != copy_.data()) copy_ = G();
  data_ = copy_.data();
  for (Index j = 0; j < n_; ++j) {
    for (const Index i : list) copy_(i, j) = 0;
  }
}

void Design::weigh_rows(const Column& column, VectorXd& weight) const {
  weight = row_scale();
  for (Index i = 0; i < m_; ++i) {
    if (!column.uses(i)) weight[i] = 0;
  }
}

double Design::data_size(const Column& column) const {
  double size = 0;
  for (Index i = 0; i < m_; ++i) {
    if (column.uses(i)) size += std::abs(column.h[i]) * scale_[n_ + i];
  }
  for (Index j = 0; j < n_; ++j) {
    size += std::abs(column.cost(j).kink()) * scale_[j];
  }
  return size;
}

double Design::dual_norm(const VectorXd& y) const {
  const double norm =
      std::sqrt(kernels().sum_of_squares(y.data(), row_unit().data(), m_));
  return is_safe_norm(norm) ? norm : y.cwiseProduct(row_unit()).stableNorm();
}

}  // namespace admm_gat
