// The matrix of one page, and the sizes of its rows and columns.
#pragma once

#include <memory>
#include <mutex>

#include "kkt/pattern.h"
#include "linalg/equilibrate.h"
#include "linalg/kernels.h"
#include "model/column.h"

namespace admm_gat {

// How a page is solved. The last two go by normal equations.
enum class Path {
  kTableau,
  kLarge,  // dense, and perhaps too large for a tableau
  kSparse
};

class Design {
 public:
  // For all the columns of a page. A row that none of them uses is zero.
  Design(const Problem& problem, Index page, Path path = Path::kTableau);
  // For one column in double-double, and dense. Each row that it does not use
  // is zero, and the scales are powers of two, so that scaling is exact.
  Design(const Design& page, const Column& column);
  Design(const Design&) = delete;
  Design& operator=(const Design&) = delete;

  Path path() const { return path_; }
  bool is_sparse() const { return path_ == Path::kSparse; }
  bool tall() const { return tall_; }
  // [G; Aeq; Aineq], in the user's units, unless it is sparse. It is in place
  // if the user's G is all of it.
  Eigen::Map<const MatrixXd> G() const { return {data_, m_, n_}; }
  // Calls visit(row, value) for the entries of column j, sparse or not.
  template <typename Visit>
  void for_each(Index j, Visit visit) const {
    if (is_sparse()) return sparse_.for_each(j, visit);
    for (Index i = 0; i < m_; ++i) visit(i, G()(i, j));
  }
  bool is_empty(Index j) const {
    return is_sparse() ? sparse_.values(j).isZero(0) : G().col(j).isZero(0);
  }
  Index rows() const { return m_; }
  Index unknowns() const { return n_; }

  // Variable v (see Column) times scale[v] is free of the units of G. In those
  // variables the rows of G are of like length and its columns of length one.
  // A slope or a price is scaled by unit[v] = 1 / scale[v].
  const VectorXd& scale() const { return scale_; }
  const VectorXd& unit() const { return unit_; }
  auto row_scale() const { return scale_.tail(m_); }
  auto row_unit() const { return unit_.tail(m_); }

  // A bound on the length of column j, with the rows scaled.
  double most_length(Index j) const {
    return scale_[j] < kHugeLength / 2 ? 2 * scale_[j] : kInf;
  }

  // The scale of each row, or 0 if the column leaves it out.
  void weigh_rows(const Column& column, VectorXd& weight) const;

  // The scaled size of h and of the least x that the bounds allow.
  double data_size(const Column& column) const;
  // The length of the scaled y, which no scaled price can exceed.
  double dual_norm(const VectorXd& y) const;

  // Products::residual and Products::dots, over these unknowns.
  void residual(const Indices& unknowns, ConstSplit x, const double* h, Split r,
                double* size, Arithmetic arithmetic) const;
  void prices(const Indices& unknowns, ConstSplit y, Split t,
              double* size = nullptr,
              Arithmetic arithmetic = Arithmetic::kDouble) const;
  const Indices& all() const { return all_; }
  // The most terms that their sums can have.
  Index longest_row() const { return longest_row_; }
  Index length(Index j) const { return is_sparse() ? sparse_.length(j) : m_; }

  // Each scale as a power of two, with which the patterns are scaled exactly.
  VectorXd exact_scale() const { return scale_.unaryExpr(&power_of_two); }
  // Those in which its patterns are factored, in turn. For a dense G, a tableau
  // is the faster in double-double.
  std::vector<Arithmetic> arithmetics() const {
    if (!is_sparse()) return {Arithmetic::kDouble};
    return {Arithmetic::kDouble, Arithmetic::kDoubleDouble};
  }

  // That of G if it is tall, and otherwise that of G'. It is made once.
  std::shared_ptr<const Pattern> pattern(Watch& watch) const;
  // Of the rows in use, those in which these unknowns have entries.
  Indices rows_of(const Indices& unknowns, const Flags& in_use) const;

  // These rows and columns of G, exactly scaled.
  Sparse scaled_part(const Indices& rows, const Indices& unknowns) const;

 private:
  void assemble(const Problem& problem, Index page);
  void assemble_sparse(const Problem& problem, Index page);
  void make_room();
  std::shared_ptr<const Pattern> make_pattern(Watch& watch) const;
  void clear_rows(const Indices& list);
  SparseList sparse_list(const Index* unknowns, Index size) const;

  Path path_;
  bool tall_;
  Index m_, n_, observations_, longest_row_;
  Sparse sparse_;
  MatrixXd copy_;
  const double* data_ = nullptr;
  VectorXd scale_, unit_;
  Indices all_;
  mutable std::timed_mutex mutex_;
  mutable std::shared_ptr<const Pattern> pattern_;
};

}  // namespace admm_gat
