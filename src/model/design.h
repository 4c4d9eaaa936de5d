// The matrix of one page, and the sizes of its rows and columns.
#pragma once

#include "linalg/equilibrate.h"
#include "linalg/kernels.h"
#include "model/column.h"

namespace admm_gat {

class Design {
 public:
  // For all the columns of a page. A row that none of them uses is zero.
  Design(const Problem& problem, Index page);
  // For one column in double-double. Each row that it does not use is zero, and
  // the scales are powers of two, so that scaling is exact.
  Design(const Design& page, const Column& column);
  Design(const Design&) = delete;
  Design& operator=(const Design&) = delete;

  // [G; Aeq; Aineq], in the user's units, and in place if the user's G is all
  // of it.
  Eigen::Map<const MatrixXd> G() const { return {data_, m_, n_}; }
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

  ColumnList columns(const Indices& list) const {
    return {{data_}, m_, m_, list.data(), count(list)};
  }
  ColumnList all_columns() const { return columns(all_); }

 private:
  void assemble(const Problem& problem, Index page);
  void clear_rows(const Indices& list);

  Index m_, n_, observations_;
  MatrixXd copy_;
  const double* data_ = nullptr;
  VectorXd scale_, unit_;
  Indices all_;
};

}  // namespace admm_gat
