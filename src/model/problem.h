// The one problem behind the three solvers. For each column h of each page:
//
//   minimize    sum_i cost_i(r_i) + sum_j lambda_j |x_j|
//   subject to  G x + r = h,  Aeq x = beq,  Aineq x <= bineq,
//               lower <= x <= upper
//
// where cost_i(r) is 2 q w_i r above zero and 2 (q - 1) w_i r below.
#pragma once

#include "model/array.h"

namespace admm_gat {

// Which of the paper's problems was posed. It chooses the ADMM splitting, and
// in CBP every residual is held at zero.
enum class Form { kLad, kCbp, kCslad };

struct Problem {
  Form form = Form::kCslad;
  Index columns = 0;           // N
  Index pages = 1;             // S
  bool single = false;         // X is returned in single precision
  bool single_matrix = false;  // G was given in it

  Array G, H;
  Array Aeq, Beq;
  Array Aineq, Bineq;
  Array lambda{0.0};
  Array lower{-kInf};
  Array upper{kInf};
  Array weights{1.0};
  Array quantile{0.5};

  Index unknowns() const { return G.columns(); }
  Index observations() const { return G.rows(); }
  // Only the rows from this one on can be constraints.
  Index first_constraint() const { return form == Form::kCbp ? 0 : G.rows(); }
  // The rows of Aeq follow those of G, and the rows of Aineq those.
  Index first_inequality() const { return G.rows() + Aeq.rows(); }
  Index rows() const { return first_inequality() + Aineq.rows(); }

  // The normal equations are then those of the unknowns, and not of the rows.
  bool tall() const {
    return rows() + (form == Form::kLad ? 1 : 0) > unknowns();
  }

  // Calls visit(row, value) for what is not zero in column j of [G; Aeq;
  // Aineq].
  template <typename Visit>
  void for_each(Index j, Index page, Visit visit) const {
    Index top = 0;
    for (const Array* part : {&G, &Aeq, &Aineq}) {
      if (part->rows() == 0) continue;
      part->for_each(j, page,
                     [&](Index i, double entry) { visit(top + i, entry); });
      top += part->rows();
    }
  }
  Index nonzeros(Index page) const;

  // The rows of G that no column of this page uses: in each, h is NaN or the
  // weight is 0. G may hold anything there.
  Indices unused_rows(Index page) const;
};

}  // namespace admm_gat
