#include "kkt/augmented_factor.h"

#include <Eigen/SparseCholesky>

#include "kkt/precise_number.h"
#include "kkt/rounding_bound.h"
#include "linalg/memory.h"

namespace admm_gat {
namespace {

struct WatchedPivots {
  explicit WatchedPivots(Watch& watch) { Precise::watch = &watch; }
  ~WatchedPivots() { Precise::watch = nullptr; }
  WatchedPivots(const WatchedPivots&) = delete;
  WatchedPivots& operator=(const WatchedPivots&) = delete;
};

template <typename Scalar>
class AugmentedFactor final : public Factor {
 public:
  AugmentedFactor(std::shared_ptr<const Pattern> pattern, Arithmetic arithmetic,
                  Watch& watch);

  bool factor(double shift) override;
  double least_eigenvalue(double shift) const override;

 private:
  using Matrix = Eigen::SparseMatrix<Scalar, Eigen::ColMajor, Index>;

  void solve_in_order(Input c, Output e) override;
  double pivot(Index k) const override { return pivots_[first_column_ + k]; }
  void write_matrix(double shift);
  template <typename Visit>
  void for_each_in_column(Index k, Visit visit) const;
  template <typename Visit>
  void for_each_in_row(Index i, Visit visit) const;

  Index first_column_;  // the node of column 0
  Indices node_;        // of each row
  Matrix upper_;
  Eigen::SimplicialLDLT<Matrix, Eigen::Upper, Eigen::NaturalOrdering<Index>>
      ldl_;
  VectorXd pivots_;
  Vec<Scalar> x_;
};

template <typename Scalar>
AugmentedFactor<Scalar>::AugmentedFactor(std::shared_ptr<const Pattern> pattern,
                                         Arithmetic arithmetic, Watch& watch)
    : Factor(std::move(pattern), arithmetic, watch),
      node_(w_.size()),
      x_(w_.size() + d_.size()) {
  const Pattern& M = this->pattern();
  const Index entries = M.by_rows.entries() + M.dense.size() + x_.size();
  require_memory(kFactor, (sizeof(Scalar) + sizeof(Index)) *
                              (M.entries + 3 * static_cast<double>(entries)));
  first_column_ = M.rows() - count(M.border);
  Index next = first_column_ + M.columns();
  for (const Index i : M.border) node_[i] = next++;
  next = 0;
  for (Index& node : node_) {
    if (node == 0) node = next++;
  }
  upper_.resize(x_.size(), x_.size());
  upper_.reserve(entries);
  w_.setOnes();
  d_.setOnes();
  write_matrix(0);
  ldl_.analyzePattern(upper_);
}

template <typename Scalar>
template <typename Visit>
void AugmentedFactor<Scalar>::for_each_in_column(Index k, Visit visit) const {
  const Pattern& M = pattern();
  const Index d = k - M.by_columns.columns();
  if (d < 0) return M.by_columns.for_each(k, visit);
  for (Index i = 0; i < M.rows(); ++i) visit(i, M.dense(i, d));
}

template <typename Scalar>
template <typename Visit>
void AugmentedFactor<Scalar>::for_each_in_row(Index i, Visit visit) const {
  const Pattern& M = pattern();
  M.by_rows.for_each(i, visit);
  for (Index d = 0; d < M.dense.cols(); ++d) {
    visit(M.by_columns.columns() + d, M.dense(i, d));
  }
}

// A row of weight zero is left out. A ridge goes on the border as well. A
// column that has only the border gets the root of it, since the inverse of its
// pivot is added there.
template <typename Scalar>
void AugmentedFactor<Scalar>::write_matrix(double shift) {
  upper_.setZero();
  Index node = 0;
  const auto start_node = [&] { upper_.startVec(node); };
  const auto put = [&](Index other, Scalar value) {
    upper_.insertBack(other, node) = value;
  };
  const auto end_node = [&](Scalar diagonal) {
    put(node, diagonal);
    ++node;
  };
  const auto compliance = [&](Index i) { return w_[i] > 0 ? 1 / w_[i] : 1; };
  const auto used = [&](Index i, double entry) {
    return w_[i] > 0 ? entry : 0;
  };

  for (Index i = 0; i < w_.size(); ++i) {
    if (node_[i] >= first_column_) continue;
    start_node();
    end_node(-compliance(i));
  }
  for (Index k = 0; k < d_.size(); ++k) {
    double own = d_[k];
    double of_border = 0;
    start_node();
    for_each_in_column(k, [&](Index i, double entry) {
      (node_[i] < node ? own : of_border) += w_[i] * entry * entry;
      if (node_[i] < node) put(node_[i], used(i, entry));
    });
    diagonal_[k] = own > 0 ? own : of_border;
    const double share = own > 0 || shift < 0 ? shift : std::sqrt(shift);
    short_[k] = own + share * diagonal_[k];
    end_node(diagonal_[k] > 0 ? Scalar(d_[k]) + Scalar(share * diagonal_[k])
                              : Scalar(1));
  }
  for (const Index i : pattern().border) {
    double gathered = 0;
    start_node();
    for_each_in_row(i, [&](Index k, double entry) {
      if (short_[k] > 0) gathered += entry * entry / short_[k];
      put(first_column_ + k, used(i, entry));
    });
    end_node(-compliance(i) - std::max(shift, 0.0) * gathered);
  }
  upper_.finalize();
}

// K is positive definite if there is a positive pivot for each of its columns.
template <typename Scalar>
bool AugmentedFactor<Scalar>::factor(double shift) {
  watch_.check();
  write_matrix(shift);
  const WatchedPivots watched(watch_);
  ldl_.factorize(upper_);
  if (ldl_.info() != Eigen::Success) return false;
  pivots_ = ldl_.vectorD().template cast<double>();
  return pivots_.allFinite() && (pivots_.array() > 0).count() == d_.size();
}

template <typename Scalar>
void AugmentedFactor<Scalar>::solve_in_order(Input c, Output e) {
  for (Index i = 0; i < c.size(); ++i) x_[node_[i]] = w_[i] > 0 ? c[i] : 0;
  auto of_columns = x_.segment(first_column_, short_.size());
  of_columns = short_.cast<Scalar>();
  x_ = ldl_.solve(x_);
  short_ = of_columns.template cast<double>();
  for (Index i = 0; i < c.size(); ++i) {
    e[i] = w_[i] > 0 ? -static_cast<double>(x_[node_[i]]) / w_[i] : 0;
  }
}

// Scaled, the matrix is [-I A; A' -I], and its factor that of one within
// `error` of it. With as many positive pivots as columns, that shows
// A' A > (1 - error)^2 I.
template <typename Scalar>
double AugmentedFactor<Scalar>::least_eigenvalue(double shift) const {
  VectorXd scale = VectorXd::Ones(x_.size());
  scale.segment(first_column_, d_.size()) =
      (diagonal_.array() > 0)
          .select((shift * diagonal_).cwiseSqrt().cwiseInverse(), 1);
  const Matrix& L = ldl_.matrixL().nestedExpression();
  const auto of_L = [&](Index k, const auto& visit) {
    const double root = std::sqrt(std::abs(pivots_[k]));
    visit(k, root);
    for (typename Matrix::InnerIterator entry(L, k); entry; ++entry) {
      visit(entry.row(), root * static_cast<double>(entry.value()));
    }
  };
  const double error =
      2 * unit_roundoff(arithmetic()) * rounding_bound(x_.size(), of_L, scale);
  return error < 0.25 ? shift / 2 : 0;
}

}  // namespace

std::unique_ptr<Factor> make_augmented_factor(
    std::shared_ptr<const Pattern> pattern, Arithmetic arithmetic,
    Watch& watch) {
  if (arithmetic == Arithmetic::kDouble) {
    return std::make_unique<AugmentedFactor<double>>(std::move(pattern),
                                                     arithmetic, watch);
  }
  return std::make_unique<AugmentedFactor<Precise>>(std::move(pattern),
                                                    arithmetic, watch);
}

}  // namespace admm_gat
