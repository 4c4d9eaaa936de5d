// Cholesky factors: dense by LAPACK, and sparse by CHOLMOD or else by Eigen.
#pragma once

#include <memory>

#include "linalg/matrix.h"
#include "linalg/watch.h"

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

// One column of a lower triangle, from its diagonal down.
template <typename Value>
struct LowerColumn {
  const Index* rows;
  Value* values;
  Index size;
};

// K = L L', in the order in which K stands.
class Cholesky {
 public:
  virtual ~Cholesky() = default;

  // Where column j of K is to be written before each factorisation.
  virtual LowerColumn<double> of_matrix(Index j) = 0;

  // False unless K is positive definite.
  virtual bool factor(Watch& watch) = 0;

  virtual void solve(VectorXd& right_side) = 0;

  // Column j of L, or null if L is not kept as a whole.
  virtual LowerColumn<const double> of_factor(Index j) const = 0;
};

class DenseCholesky final : public Cholesky {
 public:
  explicit DenseCholesky(Index size);

  LowerColumn<double> of_matrix(Index j) override;
  bool factor(Watch& watch) override;
  void solve(VectorXd& right_side) override;
  LowerColumn<const double> of_factor(Index j) const override;

 private:
  MatrixXd K_;
  Indices rows_;
};

// A triangle, which must outlive it, and the values that stand in that.
class OnTriangle : public Cholesky {
 public:
  explicit OnTriangle(const Triangle& K) : K(K), values(count(K.rows)) {}

  LowerColumn<double> of_matrix(Index j) final {
    return {&K.rows[K.starts[j]], &values[K.starts[j]],
            K.starts[j + 1] - K.starts[j]};
  }

  const Triangle& K;
  VectorXd values;
};

class SparseCholesky final : public OnTriangle {
 public:
  explicit SparseCholesky(const Triangle& K);
  ~SparseCholesky() override;

  bool factor(Watch& /*watch*/) override { return factor(); }
  bool factor();

  void solve(VectorXd& right_side) override {
    solve_lower(right_side);
    solve_upper(right_side);
  }
  void solve_lower(VectorXd& right_side);  // by L
  void solve_upper(VectorXd& right_side);  // by L'

  LowerColumn<const double> of_factor(Index j) const override;

 private:
  struct Backend;
  std::unique_ptr<Backend> backend_;
};

}  // namespace admm_gat
