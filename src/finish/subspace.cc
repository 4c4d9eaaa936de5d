#include "finish/subspace.h"

#include "model/tolerances.h"

namespace admm_gat {
namespace {

using Part = Eigen::Map<VectorXd>;
using ConstPart = Eigen::Map<const VectorXd>;

// Where column k of a packed triangle starts.
Index packed(Index k) { return k * (k + 1) / 2; }

}  // namespace

void Subspace::reset(const Design& design, const Column& column) {
  design_ = &design;
  design.weigh_rows(column, weight_);
  members_.clear();
  positions_.clear();
}

ColumnList Subspace::columns() const {
  const Index m = design_->rows();
  return {{A_.data()}, m, m, positions_.data(), count(positions_)};
}

// b = R' \ b
void Subspace::solve_forward(double* b) const {
  for (Index k = 0; k < count(members_); ++k) {
    const double* column = R_.data() + packed(k);
    b[k] = (b[k] - ConstPart(column, k).dot(ConstPart(b, k))) / column[k];
  }
}

// b = (A' A) \ b
void Subspace::solve(double* b) const {
  solve_forward(b);
  for (Index k = count(members_) - 1; k >= 0; --k) {
    const double* column = R_.data() + packed(k);
    b[k] /= column[k];
    Part(b, k) -= b[k] * ConstPart(column, k);
  }
}

bool Subspace::add(Index j) {
  const Index m = design_->rows();
  const Index k = count(members_);
  if (k % 16 == 15) watch_.check();
  reserve(A_, m * (k + 1));
  reserve(R_, packed(k + 1));
  reserve(small_, k + 1);
  Part a(A_.data() + m * k, m);
  a = design_->G().col(j).cwiseProduct(weight_) * design_->unit()[j];

  double* const column = R_.data() + packed(k);
  products().dots(columns(), {a.data()}, {column}, nullptr);
  solve_forward(column);
  const double length = a.squaredNorm();
  const double rest = length - Part(column, k).squaredNorm();
  if (!(rest > Roundoff(Arithmetic::kDouble).optimality() * length)) {
    return false;
  }
  column[k] = std::sqrt(rest);
  members_.push_back(j);
  positions_.push_back(k);
  return true;
}

void Subspace::fit_primal(const VectorXd& r, VectorXd& x) {
  long_ = r.cwiseProduct(weight_);
  products().dots(columns(), {long_.data()}, {small_.data()}, nullptr);
  solve(small_.data());
  for (const Index k : positions_) {
    x[members_[k]] += small_[k] * design_->unit()[members_[k]];
  }
}

// The second pass refines.
void Subspace::fit_dual(const VectorXd& target, VectorXd& y) {
  t_.resize(target.size());
  long_.resize(y.size());
  unused_.resize(y.size());
  for (int pass = 0; pass < 2; ++pass) {
    design_->prices(members_, {y.data()}, {t_.data()});
    for (const Index k : positions_) {
      const Index j = members_[k];
      small_[k] = (target[j] - t_[j]) * design_->unit()[j];
    }
    solve(small_.data());
    products().residual(columns(), {small_.data()}, nullptr, {long_.data()},
                        unused_.data());
    y -= long_.cwiseProduct(weight_);
  }
}

}  // namespace admm_gat
