#include "admm/constraint.h"

#include "linalg/factor.h"
#include "linalg/statistics.h"
#include "model/cost.h"

namespace admm_gat {
namespace {

// The length of the scaled columns of G in CSLAD, as measured on real spectra.
constexpr double kTallLength = 10;
constexpr double kWideLength = 4.5;

// The scale of an equality is this much larger than that of a row with a cost,
// and that of a free unknown this much smaller.
constexpr double kFirm = 10;

// No row is longer or shorter than a typical one by more than this factor.
constexpr double kMostLead = 100;

}  // namespace

template <typename Real>
Constraint<Real>::Constraint(const Problem& problem, const Design& design,
                             const Layout& layout, bool rescale, Watch& watch)
    : layout_(layout),
      rescaled_(rescale),
      sparse_(design.is_sparse()),
      scale_(VectorXd::Ones(layout.n + layout.m)),
      row_norms_(Vec<Real>::Ones(layout.size())) {
  if (rescale) choose_scale(problem, design);
  unit_ = scale_.cwiseInverse();
  if (sparse_) {
    if (layout.has_x) return;
    row_norms_.setZero();
    for (Index j = 0; j < layout.n; ++j) {
      design.for_each(j, [&](Index i, double entry) {
        row_norms_[i] += std::pow(entry * unit_[j] * scale_[layout.n + i], 2);
      });
    }
    return;
  }
  const PanelSource source{std::max(layout.m, layout.n),
                           std::min(layout.m, layout.n),
                           [&](Index first, const View<double>& panel) {
                             read_panel(design, first, panel);
                           }};
  if (orthonormal()) {
    orthonormalize(source, M_, basis_, watch);
  } else {
    copy_panels(source, M_, watch);
  }
}

template <typename Real>
void Constraint<Real>::to_basis(VectorXd& v, VectorXd& work) const {
  if (sparse_) return;
  work.head(rank()).noalias() = basis_.transpose() * v;
  v.head(rank()) = work.head(rank());
}

template <typename Real>
void Constraint<Real>::from_basis(const Eigen::Ref<const VectorXd>& v,
                                  VectorXd& out) const {
  if (sparse_) {
    out = v;
  } else {
    out.noalias() = basis_ * v;
  }
}

// A scale is the square root of a penalty, so this chooses the first P.
template <typename Real>
void Constraint<Real>::choose_scale(const Problem& problem,
                                    const Design& design) {
  const Index n = layout_.n;
  const Index m = layout_.m;
  const double typical = typical_size(design.row_scale().data(), m);
  // A row that is k times the others has k times the residual at the same cost,
  // and so wants 1 / k of the penalty. An equality has no cost to go by.
  const Index equalities = m - problem.first_constraint();
  scale_.tail(m) = design.row_scale() / typical;
  scale_.segment(n, m - equalities) =
      scale_.segment(n, m - equalities).unaryExpr([](double scale) {
        return scale / std::clamp(std::sqrt(scale), 1 / kMostLead, kMostLead);
      });
  if (equalities < m) scale_.tail(equalities) *= kFirm;

  // Without costs on both sides, the rows of the scaled G get length one.
  double length = layout_.tall ? kTallLength : kWideLength;
  if (!layout_.has_x || equalities == m) {
    length = std::sqrt(static_cast<double>(m) / n);
  }
  // A free unknown has no use for a penalty. The first column speaks for all.
  MatrixXd cost(n, 3);
  problem.lambda.read(0, 0, cost.col(0));
  problem.lower.read(0, 0, cost.col(1));
  problem.upper.read(0, 0, cost.col(2));
  for (Index j = 0; j < n; ++j) {
    const bool loose =
        layout_.has_x && Cost{0, cost(j, 0), cost(j, 1), cost(j, 2)}.free();
    scale_[j] = design.scale()[j] / (typical * length * (loose ? kFirm : 1));
  }
}

template <typename Real>
void Constraint<Real>::read_panel(const Design& design, Index first,
                                  View<double> panel) {
  const Index size = panel.rows();
  const auto row_scale = scale_.tail(layout_.m);
  if (!layout_.tall) {
    for (Index k = 0; k < size; ++k) {
      panel.row(k) =
          design.G().col(first + k).cwiseProduct(row_scale) * unit_[first + k];
    }
    return;
  }
  if (!layout_.has_x) row_norms_.segment(first, size).setZero();
  for (Index j = 0; j < layout_.n; ++j) {
    panel.col(j) = design.G()
                       .col(j)
                       .segment(first, size)
                       .cwiseProduct(row_scale.segment(first, size)) *
                   unit_[j];
    if (layout_.has_x) continue;
    row_norms_.segment(first, size) += panel.col(j).cwiseAbs2().cast<Real>();
  }
}

template class Constraint<float>;
template class Constraint<double>;

}  // namespace admm_gat
