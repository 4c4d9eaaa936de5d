// A page with few unknowns, as the simplex method in floats takes it.
#pragma once

#include "model/design.h"

namespace admm_gat {

// Every cost becomes a row: first the observations, then the equalities, and
// then each unknown at its kink, at its upper bound and at its lower bound. The
// unknowns are changed so that the observations have orthonormal columns, which
// floats can bear whatever the condition of G.
struct SmallDesign {
  enum Breakpoint { kKink, kUpper, kLower, kBreakpoints };

  static bool suits(const Problem& problem);
  // So many rows, padded for the kernels.
  static Index in_floats(Index rows) {
    return (rows + kAdmmPadding - 1) / kAdmmPadding * kAdmmPadding;
  }

  SmallDesign(const Design& design, Index observations);

  // The row of an equality, or of an unknown's breakpoint.
  Index of_equality(Index k) const { return first_constraint + k; }
  Index of_unknown(Index j, Index breakpoint) const {
    return first_unknown + breakpoint * length.size() + j;
  }

  Index first_constraint, first_unknown;
  bool is_usable = false;  // It is not if the columns are all but dependent.
  Mat<float> A, rows_of_A;
  VectorXd row_scale;  // from the first constraint on
  Flags has_entries;   // of each observation
  VectorXd length;     // of each column of G
  MatrixXd inverse;    // Its transpose takes h to the least-squares x.
};

}  // namespace admm_gat
