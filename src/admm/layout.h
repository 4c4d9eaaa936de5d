// Which of the variables [x; r] make up ADMM's z.
#pragma once

#include "model/problem.h"

namespace admm_gat {

// CSLAD is CBP in [x; r] with the matrix [G I], and has both parts. The paper's
// LAD has r alone and its CBP x alone, in the shapes for which they are meant.
struct Layout {
  explicit Layout(const Problem& problem);

  Index n, m;
  bool tall;  // the linear step solves with n unknowns rather than with m
  bool has_x, has_r;

  // Coordinate l of z is variable first() + l.
  Index first() const { return has_x ? 0 : n; }
  Index size() const { return (has_x ? n : 0) + (has_r ? m : 0); }
  Index r_offset() const { return has_x ? n : 0; }
  bool has_both() const { return has_x && has_r; }
  // Where the parts lie that go with the long and the short side of G.
  Index long_first() const { return tall ? r_offset() : 0; }
  Index short_first() const { return tall ? 0 : r_offset(); }
};

// The variables that have a P in the paper's algorithm for this problem, and so
// in the option P and in info.P. They are among those of the Layout.
struct Span {
  Index first, size;
};
Span penalised_variables(const Problem& problem);

}  // namespace admm_gat
