#include "small/small_design.h"

#include <Eigen/Cholesky>

namespace admm_gat {
namespace {

// Of the Cholesky factor of G' G, with columns of length one. Beyond this, the
// columns that it gives are not orthonormal to the last bit of a float.
constexpr double kLeastDiagonal = 1e-5;

Index rows_for(Index observations, Index equalities, Index unknowns) {
  return SmallDesign::in_floats(observations) +
         SmallDesign::in_floats(equalities +
                                SmallDesign::kBreakpoints * unknowns);
}

}  // namespace

bool SmallDesign::suits(const Problem& problem) {
  const Index m = problem.observations();
  const Index n = problem.unknowns();
  return problem.form != Form::kCbp && problem.Aineq.rows() == 0 && n > 0 &&
         n <= kMostSmallUnknowns && n < m && problem.Aeq.rows() < n &&
         rows_for(m, problem.Aeq.rows(), n) <= kMostSmallRows;
}

SmallDesign::SmallDesign(const Design& design, Index observations)
    : first_constraint(in_floats(observations)),
      first_unknown(first_constraint + design.rows() - observations) {
  const Index m = observations;
  const Index n = design.unknowns();
  const Index equalities = design.rows() - m;
  length = design.G().topRows(m).colwise().norm();
  has_entries = (design.G().topRows(m).array() != 0).rowwise().any();
  const MatrixXd unit = length.cwiseInverse().asDiagonal();
  const MatrixXd G = design.G().topRows(m) * length.cwiseInverse().asDiagonal();
  const Eigen::LLT<MatrixXd> factor(G.transpose() * G);
  if (factor.info() != Eigen::Success ||
      !(factor.matrixLLT().diagonal().array() > kLeastDiagonal).all()) {
    return;
  }

  // x = T z
  const MatrixXd T = unit * factor.matrixU().solve(MatrixXd::Identity(n, n));
  MatrixXd rows = MatrixXd::Zero(rows_for(m, equalities, n), n);
  rows.topRows(m) = design.G().topRows(m) * T;
  inverse = rows.topRows(m) * T.transpose();
  rows.middleRows(first_constraint, equalities) =
      design.G().bottomRows(equalities) * T;
  rows.middleRows(first_unknown, kBreakpoints * n) =
      T.replicate(kBreakpoints, 1);
  auto constraints =
      rows.middleRows(first_constraint, equalities + kBreakpoints * n);
  row_scale = constraints.rowwise().norm().cwiseInverse();
  constraints = row_scale.asDiagonal() * constraints;

  A = rows.cast<float>();
  rows_of_A.setZero(kMostSmallUnknowns, A.rows());
  rows_of_A.topRows(n) = A.transpose();
  is_usable = A.allFinite();
}

}  // namespace admm_gat
