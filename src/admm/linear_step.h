// The x step: the point u of G x + r = h that is nearest to v = z - d in the
// norm of P. It does not depend on rho, so one factor serves a whole block.
//
// With c = [0; h], the two shapes are mirror images:
//
//          input w      K                    output w        u
//   tall   P (c - v)    G' Pr G + Px         [-x; G x]       c - w
//   wide   c - v        G Px^-1 G' + Pr^-1   [G' y; y]       v + P^-1 w
//
// Each takes the long part of w through M', solves with K for x or for y, and
// goes back through M. The elementwise parts belong to AdmmKernels::step.
#pragma once

#include "admm/constraint.h"

namespace admm_gat {

template <typename Real>
class LinearStep {
 public:
  // Factors K for P = I.
  LinearStep(const Constraint<Real>& constraint, Watch& watch);

  void refactor(const Vec<Real>& P, Watch& watch);
  // For a wide step with both parts, before refactor(): all unknowns but these
  // are held at zero, as by an infinite P. An empty list holds none.
  void restrict_to(const Indices& unknowns);

  // Turns the input in W into the output, and sets S to the x or y above. If z
  // has no r, then H holds h, in the basis of the constraint.
  void apply(View<Real> W, ConstView<Real> H, View<Real> S,
             View<Real> scratch) const;

 private:
  bool is_restricted() const { return !active_.empty(); }
  const Mat<Real>& M() const {
    return is_restricted() ? active_rows_ : constraint_->M();
  }
  void form_K(const Vec<Real>& P, Watch& watch);

  const Constraint<Real>* constraint_;
  Index long_first_, short_first_;      // where the parts lie in z
  bool identity_;                       // K = I
  Mat<Real> inverse_;                   // of K
  MatrixXd K_, factor_, root_, panel_;  // work space of refactor()

  // If it is restricted, it has one user, and may have work space.
  Indices active_;
  Mat<Real> active_rows_;       // of M
  mutable Mat<Real> gathered_;  // those of W
};

}  // namespace admm_gat
