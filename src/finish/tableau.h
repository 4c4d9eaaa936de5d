// The condensed tableau of a basis, over some of the rows and columns of G.
#pragma once

#include "finish/elastic_costs.h"
#include "linalg/padded_matrix.h"

namespace admm_gat {

// Each row belongs to a basic variable and each column to a nonbasic one. When
// nonbasic q grows by 1, basic p falls by T(p, q). All is scaled. One more row,
// of slope 1, holds the part of each price that is due to the rows left out.
//
// The nonbasic residuals always keep their columns. These hold the inverse of
// the basis, from which further columns are made and errors are corrected.
//
// Only T and the prices follow the Arithmetic. A value is always a double: its
// rounding is a small change in h, which Vertex takes back.
class Tableau {
 public:
  // The arrays of both are padded with entries that never move or attract.
  struct Rows {
    Indices variable;
    VectorXd value;
    VectorXd low, high, slope;  // the piece that the variable is on
    VectorXd weight;            // see ElasticCosts::weight
  };
  struct Columns {
    Indices variable;
    VectorXd value;
    VectorXd left, right;  // the slopes below and above the value
    VectorXd weight;
  };

  explicit Tableau(const ElasticCosts& costs);

  // The basis of residuals for these rows of G, with no columns.
  void reset(const Indices& row_list);
  // Adds columns for these unknowns, at their values in the user's x.
  void add_unknowns(const Indices& unknowns, const VectorXd& x);
  void remove_column(Index q);

  // Column q's variable takes the place of row p's, which comes to rest at
  // `rest`. The caller has set the piece of row p for its new variable.
  void exchange(Index p, Index q, double rest);
  // Computes the prices and norms, after slopes or columns have changed.
  void reprice();

  // What growth of column q's variable saves elsewhere: slope' T(:, q).
  DoubleDouble price(Index q) const { return price_.view()[q]; }
  void set_price(Index q, DoubleDouble price);
  // The squared length of its edge.
  double norm(Index q) const { return norm_[q]; }

  // The column that gains most for the length of its edge, or -1 if none gains
  // more than `tolerance`.
  Index steepest_column(double tolerance) const;
  // A column whose variable is at no breakpoint, or -1.
  Index superbasic_column() const;

  void place_row(Index p, const Piece& piece) {
    rows.low[p] = piece.low;
    rows.high[p] = piece.high;
    rows.slope[p] = piece.slope;
  }
  Piece piece(Index p) const {
    return {rows.low[p], rows.high[p], rows.slope[p]};
  }
  void place_column(Index q, double value);

  // The rows of basic unknowns, and the columns of nonbasic residuals: as many.
  const Indices& unknown_rows() const { return unknown_rows_; }
  const Indices& residual_columns() const { return residual_columns_; }
  // Those columns.
  ColumnList inverse() const {
    return T_.view(residual_columns_.data(), count(residual_columns_),
                   T_.rows());
  }

  Index height() const { return count(rows.variable); }
  Index width() const { return count(columns.variable); }
  Index padded_height() const { return T_.rows(); }
  bool is_unknown(Index v) const { return v < costs_.column().unknowns(); }

  double operator()(Index p, Index q) const { return T_(p, q); }
  const double* column(Index q) const { return T_.column(q).high; }

  Rows rows;
  Columns columns;

 private:
  void gather_residual_columns();
  void sweep(ConstSplit alpha);

  const ElasticCosts& costs_;
  PaddedMatrix T_;
  Indices unknown_rows_, residual_columns_;
  SplitVector price_, alpha_, multiplier_;
  VectorXd norm_, entries_;
  Indices source_;
};

}  // namespace admm_gat
