#ifndef ADMM_GAT_CHOLMOD

#include <Eigen/SparseCholesky>

#include "kkt/order.h"

namespace admm_gat {
namespace {

using EigenSparse = Eigen::SparseMatrix<double, Eigen::ColMajor, Index>;

EigenSparse copy_of(const Triangle& K, const VectorXd& values) {
  return Eigen::Map<const EigenSparse>(K.size(), K.size(), values.size(),
                                       K.starts.data(), K.rows.data(),
                                       values.data());
}

}  // namespace

Ordering fill_reducing_order(const Triangle& K) {
  const EigenSparse lower = copy_of(K, VectorXd::Ones(count(K.rows)));
  Eigen::PermutationMatrix<Eigen::Dynamic, Eigen::Dynamic, Index> order;
  Eigen::AMDOrdering<Index>()(lower.selfadjointView<Eigen::Lower>(), order);
  Ordering ordering{
      {order.indices().data(), order.indices().data() + K.size()}};
  // Eigen counts the entries only as it allocates them.
  count_factor(K, ordering);
  return ordering;
}

struct SparseCholesky::Backend {
  Eigen::SimplicialLLT<EigenSparse, Eigen::Lower, Eigen::NaturalOrdering<Index>>
      llt;
};

SparseCholesky::SparseCholesky(const Triangle& K)
    : OnTriangle(K), backend_(std::make_unique<Backend>()) {
  backend_->llt.analyzePattern(copy_of(K, VectorXd::Ones(count(K.rows))));
}

SparseCholesky::~SparseCholesky() = default;

bool SparseCholesky::factor() {
  backend_->llt.factorize(copy_of(K, values));
  return backend_->llt.info() == Eigen::Success;
}

void SparseCholesky::solve_lower(VectorXd& right_side) {
  backend_->llt.matrixL().solveInPlace(right_side);
}

void SparseCholesky::solve_upper(VectorXd& right_side) {
  backend_->llt.matrixU().solveInPlace(right_side);
}

LowerColumn<const double> SparseCholesky::of_factor(Index j) const {
  const EigenSparse& L = backend_->llt.matrixL().nestedExpression();
  const Index start = L.outerIndexPtr()[j];
  return {L.innerIndexPtr() + start, L.valuePtr() + start,
          L.outerIndexPtr()[j + 1] - start};
}

}  // namespace admm_gat

#endif
