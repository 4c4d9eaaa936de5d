// Sparse Cholesky factors, by CHOLMOD or else by Eigen.
#pragma once

#include <memory>

#include "linalg/matrix.h"

namespace admm_gat {

// Its name, where memory is short.
inline constexpr const char* kFactor = "the factor of this problem";

// Where the lower triangle of a symmetric matrix has entries, by columns. Each
// starts with its diagonal.
struct Triangle {
  Index size() const { return count(starts) - 1; }

  Indices starts{0}, rows;
};

// The sizes of two leading sets of columns that no entry joins, or zeros.
struct Cut {
  Index first = 0, second = 0;
};

// An order of elimination, and what the factor costs in it.
struct Ordering {
  Indices order;
  double entries = 0, flops = 0;
  Cut cut{};
};
Ordering fill_reducing_order(const Triangle& K);

// One column of a factor, from its diagonal down.
struct FactorColumn {
  const Index* rows;
  const double* values;
  Index size;
};

// K = L L', in the order in which K stands.
class SparseCholesky {
 public:
  // The triangle must outlive it.
  explicit SparseCholesky(const Triangle& K);
  ~SparseCholesky();

  // False unless the matrix of these values is positive definite.
  bool factor(const VectorXd& values);
  void solve_lower(VectorXd& right_side);  // by L
  void solve_upper(VectorXd& right_side);  // by L'
  FactorColumn column(Index j) const;

 private:
  struct Backend;
  std::unique_ptr<Backend> backend_;
};

}  // namespace admm_gat
