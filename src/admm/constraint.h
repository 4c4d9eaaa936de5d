// The constraint G x + r = h of one page, in the units in which ADMM works.
#pragma once

#include "admm/layout.h"
#include "linalg/watch.h"
#include "model/design.h"

namespace admm_gat {

template <typename Real>
class Constraint {
 public:
  // Without `rescale`, the units stay the user's.
  Constraint(const Problem& problem, const Design& design, const Layout& layout,
             bool rescale, Watch& watch);

  const Layout& layout() const { return layout_; }
  bool rescaled() const { return rescaled_; }
  // ADMM's value of variable v is the user's times scale[v], over a unit that
  // belongs to the column.
  const VectorXd& scale() const { return scale_; }
  const VectorXd& unit() const { return unit_; }  // 1 / scale

  // The scaled G if it is tall, and otherwise its transpose; unless it is
  // sparse.
  //
  // Where z lacks the part that goes with the short side of M, that side may be
  // given any basis without changing the iterates. M is then made orthonormal:
  // it is the scaled matrix times a basis, which has a column for each rank.
  const Mat<Real>& M() const { return M_; }
  bool orthonormal() const { return !layout_.has_both() && !sparse_; }
  // At most, unless orthonormal.
  Index rank() const {
    return sparse_ ? std::min(layout_.m, layout_.n) : M_.cols();
  }
  // Between that side's own coordinates and the basis, of which there may be
  // none.
  void to_basis(VectorXd& v, VectorXd& work) const;
  void from_basis(const Eigen::Ref<const VectorXd>& v, VectorXd& out) const;

  // The squared lengths of the rows of the paper's A.
  const Vec<Real>& row_norms() const { return row_norms_; }

 private:
  void choose_scale(const Problem& problem, const Design& design);
  void read_panel(const Design& design, Index first, View<double> panel);

  Layout layout_;
  bool rescaled_, sparse_;
  VectorXd scale_, unit_;
  Mat<Real> M_;
  MatrixXd basis_;
  Vec<Real> row_norms_;
};

}  // namespace admm_gat
