// The condensed tableau of a basis, over some of the rows and columns of G.
#pragma once

#include "finish/scaled_costs.h"

namespace admm_gat {

// Each row belongs to a basic variable and each column to a nonbasic one. When
// nonbasic q grows by 1, basic p falls by T(p, q). All is scaled.
//
// The nonbasic residuals always keep their columns. These hold the inverse of
// the basis, from which further columns are made and errors are corrected.
class Tableau {
 public:
  // The arrays of both are padded with entries that never move or attract.
  struct Rows {
    Indices variable;
    VectorXd value;
    VectorXd low, high, slope;  // the piece that the variable is on
    VectorXd weight;            // see ScaledCosts::weight
  };
  struct Columns {
    Indices variable;
    VectorXd value;
    VectorXd left, right;  // the slopes below and above the value
    VectorXd price;        // slope' T + offset: what growth saves elsewhere
    VectorXd offset;       // the part of the price from rows left out
    VectorXd norm;         // the squared length of the edge
    VectorXd weight;
  };

  explicit Tableau(const ScaledCosts& costs) : costs_(costs) {}

  // The basis of residuals for these rows of G, with no columns.
  void reset(const Indices& row_list);
  // Adds columns for these unknowns, at their values in the user's x.
  void add_unknowns(const Indices& unknowns, const VectorXd& x);
  void remove_column(Index q);

  // Column q's variable takes the place of row p's, which comes to rest at
  // `rest`. The caller has set the piece of row p for its new variable.
  void exchange(Index p, Index q, double rest);
  // Computes the prices and norms after slopes have changed.
  void reprice();

  // The column that gains most for the length of its edge, or -1 if none gains
  // more than `tolerance`.
  Index steepest_column(double tolerance) const;
  // A column whose variable is at no breakpoint, or -1.
  Index loose_column() const;

  void place_row(Index p, const Piece& piece) {
    rows.low[p] = piece.low;
    rows.high[p] = piece.high;
    rows.slope[p] = piece.slope;
  }
  Piece piece(Index p) const {
    return {rows.low[p], rows.high[p], rows.slope[p]};
  }
  void place_column(Index q, double value);

  // Changes whenever a variable takes another place.
  std::uint64_t revision() const { return revision_; }
  Index height() const { return count(rows.variable); }
  Index width() const { return count(columns.variable); }
  Index padded_height() const { return stride_; }
  Index padded_width() const { return padded(width()); }
  bool is_unknown(Index v) const { return v < costs_.column().unknowns(); }

  double operator()(Index p, Index q) const { return T_[q * stride_ + p]; }
  const double* column(Index q) const { return T_ + q * stride_; }
  ColumnList view(const Indices& list) const {
    return {T_, stride_, stride_, list.data(), count(list)};
  }

  Rows rows;
  Columns columns;

 private:
  static Index padded(Index size) {
    return (size + kPadding - 1) / kPadding * kPadding;
  }
  Eigen::Map<MatrixXd> matrix() { return {T_, stride_, width()}; }
  void make_room(Index width);
  void clear_padding();
  void swap_columns(Index a, Index b);
  Index gather_residual_columns();
  void sweep(const double* alpha);

  const ScaledCosts& costs_;
  VectorXd storage_;
  double* T_ = nullptr;  // into storage_, on a cache line
  Index stride_ = 0;
  std::uint64_t revision_ = 0;
  VectorXd alpha_, multiplier_, entries_;
  Indices source_;
};

}  // namespace admm_gat
