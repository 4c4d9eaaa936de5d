#include "kkt/normal_factor.h"

#include "kkt/halves.h"
#include "kkt/rounding_bound.h"
#include "linalg/crew.h"
#include "linalg/factor.h"
#include "linalg/memory.h"

namespace admm_gat {
namespace {

// The assembly is shared out in at most this many parts, each with its own
// sums.
constexpr Index kMostParts = 16;

std::unique_ptr<Cholesky> cholesky_for(const Pattern& M, Factor::Use use) {
  require_memory(kFactor, 2 * sizeof(double) * M.entries);
  if (M.triangle.size() == 0) {
    return std::make_unique<DenseCholesky>(M.columns());
  }
  if (use == Factor::Use::kSolves && M.cut.first > 0) {
    return std::make_unique<Halves>(M.triangle, M.cut);
  }
  return std::make_unique<SparseCholesky>(M.triangle);
}

}  // namespace

NormalFactor::NormalFactor(std::shared_ptr<const Pattern> pattern, Watch& watch,
                           Use use)
    : Factor(std::move(pattern), Arithmetic::kDouble, watch),
      cholesky_(cholesky_for(this->pattern(), use)),
      long_(w_.size()),
      sums_(std::min(1 + this->pattern().by_columns.entries() / 65536,
                     kMostParts)) {}

void NormalFactor::assemble(double shift) {
  const Pattern& M = pattern();
  const Index n = M.by_columns.columns();
  const Index dense = M.dense.cols();
  watch_.check();
  share(count(sums_), [&](Index part) {
    if (sums_[part].size() == 0) sums_[part].setZero(M.columns());
    const Index first = n * part / count(sums_);
    assemble_sparse(first, n * (part + 1) / count(sums_) - first, shift,
                    sums_[part]);
  });
  if (dense == 0) return;

  long_ = w_.cwiseSqrt();
  const PanelSource weighted{
      M.rows(), dense, [&](Index top, View<double> panel) {
        panel = long_.segment(top, panel.rows()).asDiagonal() *
                M.dense.middleRows(top, panel.rows());
      }};
  corner_.setZero(dense, dense);
  add_gram(weighted, corner_, watch_);
  for (Index d = 0; d < dense; ++d) {
    complete_diagonal(n + d, shift, corner_(d, d));
    std::copy_n(&corner_(d, d), dense - d, cholesky_->of_matrix(n + d).values);
  }
}

// Column k is the sum of the rows that have an entry there (Gustavson).
void NormalFactor::assemble_sparse(Index first, Index width, double shift,
                                   VectorXd& sums) {
  const Pattern& M = pattern();
  const Sparse& rows = M.by_rows;
  const Index n = M.by_columns.columns();
  for (Index k = first; k < first + width; ++k) {
    double diagonal = 0;
    M.by_columns.for_each(k, [&](Index i, double entry) {
      const double factor = w_[i] * entry;
      for (Index p = rows.starts[i + 1] - 1; rows.index[p] > k; --p) {
        sums[rows.index[p]] += factor * rows.value[p];
      }
      diagonal += factor * entry;
      for (Index d = 0; d < M.dense.cols(); ++d) {
        sums[n + d] += factor * M.dense(i, d);
      }
    });
    complete_diagonal(k, shift, diagonal);
    const LowerColumn<double> column = cholesky_->of_matrix(k);
    column.values[0] = diagonal;
    for (Index p = 1; p < column.size; ++p) {
      column.values[p] = std::exchange(sums[column.rows[p]], 0);
    }
  }
}

bool NormalFactor::factor(double shift) {
  assemble(shift);
  return diagonal_.allFinite() && cholesky_->factor(watch_);
}

// Column k of K, from that of M' W M.
void NormalFactor::complete_diagonal(Index k, double shift, double& entry) {
  diagonal_[k] = entry + d_[k];
  entry = diagonal_[k] > 0 ? diagonal_[k] * (1 + shift) : 1;
}

void NormalFactor::solve_in_order(Input c, Output e) {
  const Pattern& M = pattern();
  const Sparse& S = M.by_columns;
  const Index dense = M.dense.cols();
  in_segments(c.size(),
              [&](auto of) { of(long_) = of(w_).cwiseProduct(of(c)); });
  in_parts(S.columns(), grain_of(S, 0), [&](Index first, Index size) {
    for (Index k = first; k < first + size; ++k) {
      short_[k] += S.dot(k, long_.data());
    }
  });
  multiply_in_parts<double>(blas::Op::kTransposed, M.dense, long_, true,
                            short_.tail(dense));

  cholesky_->solve(short_);

  const Index grain = std::max<Index>(grain_of(M.by_rows, dense), 1024);
  in_parts(M.rows(), grain, [&](Index first, Index size) {
    for (Index i = first; i < first + size; ++i) {
      e[i] = c[i] - M.by_rows.dot(i, short_.data());
    }
    if (dense == 0) return;
    blas::multiply<double>(-1, blas::Op::kPlain,
                           M.dense.middleRows(first, size), short_.tail(dense),
                           1, e.segment(first, size));
  });
}

double NormalFactor::pivot(Index k) const {
  return std::pow(cholesky_->of_factor(k).values[0], 2);
}

// Rounding enters as K is summed from the rows of M, and as it is factored.
double NormalFactor::least_eigenvalue(double shift) const {
  const Pattern& M = pattern();
  const Index n = M.by_columns.columns();
  const VectorXd scale =
      (diagonal_.array() > 0).select(diagonal_.cwiseSqrt().cwiseInverse(), 1);
  const auto of_M = [&](Index i, const auto& visit) {
    if (w_[i] == 0) return;
    M.by_rows.for_each(i, visit);
    for (Index d = 0; d < M.dense.cols(); ++d) visit(n + d, M.dense(i, d));
  };
  const auto of_L = [&](Index k, const auto& visit) {
    const LowerColumn<const double> L = cholesky_->of_factor(k);
    for (Index p = 0; p < L.size; ++p) visit(L.rows[p], L.values[p]);
  };
  return shift - 4 * kEps -
         kEps * (rounding_bound(M.rows(), of_M, scale) +
                 rounding_bound(M.columns(), of_L, scale));
}

}  // namespace admm_gat
