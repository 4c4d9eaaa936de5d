#ifndef ADMM_GAT_CHOLMOD

#include <Eigen/SparseCholesky>

#include "normal/sparse_cholesky.h"

namespace admm_gat {
namespace {

using EigenSparse = Eigen::SparseMatrix<double, Eigen::ColMajor, Index>;

EigenSparse copy_of(const Triangle& K, const VectorXd& values) {
  return Eigen::Map<const EigenSparse>(K.size(), K.size(), values.size(),
                                       K.starts.data(), K.rows.data(),
                                       values.data());
}

// Eigen counts the entries only as it allocates them. Each row of L is a union
// of paths in the elimination tree.
void count_entries(const EigenSparse& upper, Ordering& ordering) {
  const Index n = upper.cols();
  Indices parent(n, -1);
  Indices reached(n, -1);
  VectorXd lengths = VectorXd::Ones(n);
  for (Index row = 0; row < n; ++row) {
    reached[row] = row;
    for (EigenSparse::InnerIterator entry(upper, row); entry; ++entry) {
      for (Index j = entry.index(); reached[j] != row; j = parent[j]) {
        if (parent[j] < 0) parent[j] = row;
        reached[j] = row;
        ++lengths[j];
      }
    }
  }
  ordering.entries = lengths.sum();
  ordering.flops = lengths.squaredNorm();
}

}  // namespace

Ordering fill_reducing_order(const Triangle& K) {
  const EigenSparse lower = copy_of(K, VectorXd::Ones(count(K.rows)));
  Eigen::PermutationMatrix<Eigen::Dynamic, Eigen::Dynamic, Index> order;
  Eigen::AMDOrdering<Index>()(lower.selfadjointView<Eigen::Lower>(), order);
  const decltype(order) place = order.inverse();
  EigenSparse upper(K.size(), K.size());
  upper.selfadjointView<Eigen::Upper>() =
      lower.selfadjointView<Eigen::Lower>().twistedBy(place);
  Ordering ordering{
      {order.indices().data(), order.indices().data() + K.size()}};
  count_entries(upper, ordering);
  return ordering;
}

struct SparseCholesky::Backend {
  const Triangle* K = nullptr;
  Eigen::SimplicialLLT<EigenSparse, Eigen::Lower, Eigen::NaturalOrdering<Index>>
      llt;
};

SparseCholesky::SparseCholesky(const Triangle& K)
    : backend_(std::make_unique<Backend>()) {
  backend_->K = &K;
  backend_->llt.analyzePattern(copy_of(K, VectorXd::Ones(count(K.rows))));
}

SparseCholesky::~SparseCholesky() = default;

bool SparseCholesky::factor(const VectorXd& values) {
  backend_->llt.factorize(copy_of(*backend_->K, values));
  return backend_->llt.info() == Eigen::Success;
}

void SparseCholesky::solve(VectorXd& right_side) {
  backend_->llt.matrixL().solveInPlace(right_side);
  backend_->llt.matrixU().solveInPlace(right_side);
}

FactorColumn SparseCholesky::column(Index j) const {
  const EigenSparse& L = backend_->llt.matrixL().nestedExpression();
  const Index start = L.outerIndexPtr()[j];
  return {L.innerIndexPtr() + start, L.valuePtr() + start,
          L.outerIndexPtr()[j + 1] - start};
}

}  // namespace admm_gat

#endif
