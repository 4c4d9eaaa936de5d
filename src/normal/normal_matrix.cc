#include "normal/normal_matrix.h"

#include "linalg/crew.h"
#include "linalg/factor.h"
#include "linalg/memory.h"

namespace admm_gat {
namespace {

using blas::Op;

// The assembly is shared out in at most this many parts, each with its own
// sums.
constexpr Index kMostParts = 16;

Index grain_of(const Sparse& A, Index dense) {
  return grain_for(2 + A.entries() / (1 + A.columns()) + dense / 4);
}

}  // namespace

NormalMatrix::NormalMatrix(std::shared_ptr<const Pattern> pattern, Watch& watch,
                           Use use)
    : pattern_(std::move(pattern)),
      watch_(watch),
      w_(pattern_->by_columns.rows),
      d_(VectorXd::Zero(pattern_->size())),
      diagonal_(d_.size()),
      short_(d_.size()),
      long_(w_.size()) {
  const Pattern& M = *pattern_;
  require_memory(kFactor, 2 * sizeof(double) * M.entries);
  const Index side = M.has_dense_factor() ? M.size() : M.dense.cols();
  dense_.resize(side, side);
  if (M.has_dense_factor()) {
    all_rows_ = first_numbers(side);
  } else if (use == Use::kSolves && M.cut.first > 0) {
    halves_.emplace(M.triangle, M.cut);
  } else {
    whole_.emplace(M.triangle);
  }
  values_.resize(count(M.triangle.rows));
  sums_.resize(std::min(1 + M.by_columns.entries() / 65536, kMostParts));
}

// short_ = M' v, where each piece has the v of its row.
void NormalMatrix::product_of_long(Input v) {
  const Pattern& M = *pattern_;
  if (!M.pieces.empty()) {
    long_.head(v.size()) = v;
    Index i = v.size();
    for (const Pattern::Piece& piece : M.pieces) long_[i++] = v[piece.row];
  }
  const double* spread = M.pieces.empty() ? v.data() : long_.data();
  const Sparse& S = M.by_columns;
  in_parts(S.columns(), grain_of(S, 0), [&](Index first, Index size) {
    for (Index k = first; k < first + size; ++k) {
      short_[k] = S.dot(k, spread);
    }
  });
  multiply_in_parts<double>(Op::kTransposed, M.dense, v, false,
                            short_.tail(M.dense.cols()));
}

// out = M short_, in which the links cancel.
void NormalMatrix::product_of_short(Output out) {
  const Pattern& M = *pattern_;
  const Index dense = M.dense.cols();
  const Index grain = std::max<Index>(grain_of(M.by_rows, dense), 1024);
  in_parts(M.rows(), grain, [&](Index first, Index size) {
    for (Index i = first; i < first + size; ++i) {
      out[i] = M.by_rows.dot(i, short_.data());
    }
    if (dense == 0) return;
    blas::multiply<double>(1, Op::kPlain, M.dense.middleRows(first, size),
                           short_.tail(dense), 1, out.segment(first, size));
  });
  Index i = M.rows();
  for (const Pattern::Piece& piece : M.pieces) {
    out[piece.row] += M.by_rows.dot(i++, short_.data());
  }
}

void NormalMatrix::multiply(Input x, Output out) {
  if (!pattern_->pieces.empty()) short_.setZero();
  for (Index j = 0; j < x.size(); ++j) short_[pattern_->place[j]] = x[j];
  product_of_short(out);
}

void NormalMatrix::multiply_transposed(Input v, Output out) {
  product_of_long(v);
  for (Index j = 0; j < out.size(); ++j) out[j] = short_[pattern_->place[j]];
}

void NormalMatrix::solve(Input b, Input v, Output x, Output product) {
  const Indices& place = pattern_->place;
  product_of_long(v);
  for (Index j = 0; j < b.size(); ++j) short_[place[j]] += b[j];
  refines_ || !pattern_->pieces.empty() ? solve_by_gradients(product)
                                        : solve_short();
  for (Index j = 0; j < x.size(); ++j) x[j] = short_[place[j]];
  product_of_short(product);
}

void NormalMatrix::solve_short() {
  watch_.check();
  if (halves_) return halves_->solve(short_);
  if (whole_) {
    whole_->solve_lower(short_);
    return whole_->solve_upper(short_);
  }
  dense_.triangularView<Eigen::Lower>().solveInPlace(short_);
  dense_.triangularView<Eigen::Lower>().transpose().solveInPlace(short_);
}

// The factor has a ridge, and the rounding errors of K, which the pieces of a
// row make far larger. Products with M have neither.
void NormalMatrix::solve_by_gradients(Output work) {
  constexpr int kMostSteps = 50;
  constexpr double kEnough = 1e-14;  // of the square of the error
  VectorXd is_column = VectorXd::Zero(short_.size());
  for (const Index k : pattern_->place) is_column[k] = 1;
  VectorXd rest = short_.cwiseProduct(is_column);
  VectorXd x = VectorXd::Zero(rest.size());
  VectorXd way = x;
  const VectorXd added = (diagonal_.array() > 0).select(d_, 1);
  double first = 0;
  double before = kInf;
  for (int step = 0; step < kMostSteps; ++step) {
    short_ = rest;
    solve_short();
    const double size = rest.dot(short_);
    if (step == 0) first = size;
    if (!(size > kEnough * first)) break;
    short_ = way = short_.cwiseProduct(is_column) +
                   size / std::exchange(before, size) * way;
    product_of_short(work);
    work.array() *= row_weights_.array();
    product_of_long(work);
    short_ = short_.cwiseProduct(is_column) + added.cwiseProduct(way);
    const double length = size / way.dot(short_);
    if (!(length > 0 && length < kInf)) break;
    x += length * way;
    rest -= length * short_;
  }
  short_ = x;
}

void NormalMatrix::set_weights(Input w, Input d) {
  w_.head(w.size()) = w;
  row_weights_ = w;
  Index i = w.size();
  for (const Pattern::Piece& piece : pattern_->pieces) {
    w_[i++] = w_[piece.row] = piece.count * w[piece.row];
  }
  for (Index j = 0; j < d.size(); ++j) d_[pattern_->place[j]] = d[j];
}

void NormalMatrix::assemble() {
  const Pattern& M = *pattern_;
  const Index n = M.by_columns.columns();
  const Index dense = M.dense.cols();
  watch_.check();
  share(count(sums_), [&](Index part) {
    if (sums_[part].size() == 0) sums_[part].setZero(M.size());
    const Index first = n * part / count(sums_);
    assemble_sparse(first, n * (part + 1) / count(sums_) - first, sums_[part]);
  });
  assemble_dense(dense_.bottomRightCorner(dense, dense));
  for (Index d = 0; is_sparse() && d < dense; ++d) {
    values_.segment(M.triangle.starts[n + d], dense - d) =
        dense_.col(d).tail(dense - d);
  }
}

// Column k is the sum of the rows that have an entry there (Gustavson).
void NormalMatrix::assemble_sparse(Index first, Index width, VectorXd& sums) {
  const Pattern& M = *pattern_;
  const Sparse& rows = M.by_rows;
  const Index n = M.by_columns.columns();
  for (Index k = first; k < first + width; ++k) {
    M.by_columns.for_each(k, [&](Index i, double entry) {
      const double factor = w_[i] * entry;
      Index p = rows.starts[i + 1];
      do {
        --p;
        sums[rows.index[p]] += factor * rows.value[p];
      } while (rows.index[p] > k);
      for (Index d = 0; d < M.dense.cols() && i < M.rows(); ++d) {
        sums[n + d] += factor * M.dense(i, d);
      }
    });
    if (!is_sparse()) {
      dense_.col(k).tail(M.size() - k) = sums.tail(M.size() - k);
      sums.tail(M.size() - k).setZero();
      continue;
    }
    for (Index p = M.triangle.starts[k]; p < M.triangle.starts[k + 1]; ++p) {
      values_[p] = std::exchange(sums[M.triangle.rows[p]], 0);
    }
  }
}

void NormalMatrix::assemble_dense(View<double> corner) {
  const MatrixXd& D = pattern_->dense;
  corner.setZero();
  if (D.cols() == 0) return;
  long_ = w_.cwiseSqrt();
  const PanelSource weighted{
      D.rows(), D.cols(), [&](Index top, View<double> panel) {
        panel = long_.segment(top, panel.rows()).asDiagonal() *
                D.middleRows(top, panel.rows());
      }};
  add_gram(weighted, corner, watch_);
}

double& NormalMatrix::diagonal_entry(Index k) {
  return is_sparse() ? values_[pattern_->triangle.starts[k]] : dense_(k, k);
}

bool NormalMatrix::factor(double shift) {
  assemble();
  for (Index k = 0; k < d_.size(); ++k) {
    diagonal_[k] = diagonal_entry(k) + d_[k];
    diagonal_entry(k) = diagonal_[k] > 0 ? diagonal_[k] * (1 + shift) : 1;
  }
  if (!diagonal_.allFinite()) return false;
  if (halves_) return halves_->factor(values_, watch_);
  return whole_ ? whole_->factor(values_) : factor_cholesky(dense_, watch_);
}

bool NormalMatrix::factor_with_ridge(double least_shift) {
  for (double shift = least_shift; shift < 1e-4; shift *= 100) {
    if (factor(shift)) return true;
  }
  return false;
}

FactorColumn NormalMatrix::column(Index k) const {
  if (whole_) return whole_->column(k);
  return {&all_rows_[k], &dense_(k, k), dense_.rows() - k};
}

// Both K = F F' as it is summed, and K = L L' as it is factored, have in each
// entry an error of at most (terms) u |F| |F|' (Higham, theorem 10.3). The norm
// of a symmetric matrix is at most its largest sum along a row.
double NormalMatrix::rounding_error() const {
  const Pattern& M = *pattern_;
  const Index n = M.by_columns.columns();
  const VectorXd scale =
      (diagonal_.array() > 0).select(diagonal_.cwiseSqrt().cwiseInverse(), 1);
  const auto bound = [&](Index columns, const auto& for_each_entry) {
    Eigen::ArrayXd sums = Eigen::ArrayXd::Zero(M.size());
    Eigen::ArrayXd terms = Eigen::ArrayXd::Constant(M.size(), 8);
    for (Index c = 0; c < columns; ++c) {
      double total = 0;
      for_each_entry(c, [&](Index k, double entry) {
        total += std::abs(entry) * scale[k];
      });
      for_each_entry(c, [&](Index k, double entry) {
        sums[k] += std::abs(entry) * scale[k] * total;
        terms[k] += 1;
      });
    }
    // Twice the unit roundoff covers the errors of this bound.
    return sums.allFinite() ? kEps * (terms * sums).maxCoeff() : kInf;
  };
  const auto of_M = [&](Index i, const auto& visit) {
    const double root = std::sqrt(w_[i]);
    M.by_rows.for_each(i,
                       [&](Index k, double entry) { visit(k, root * entry); });
    for (Index d = 0; d < M.dense.cols() && i < M.rows(); ++d) {
      visit(n + d, root * M.dense(i, d));
    }
  };
  const auto of_L = [&](Index k, const auto& visit) {
    const FactorColumn L = column(k);
    for (Index p = 0; p < L.size; ++p) visit(L.rows[p], L.values[p]);
  };
  return bound(w_.size(), of_M) + bound(M.size(), of_L) + 4 * kEps;
}

VectorXd NormalMatrix::pivots() const {
  VectorXd pivot(d_.size());
  for (Index k = 0; k < pivot.size(); ++k) pivot[k] = column(k).values[0];
  return pivot;
}

// The square of such a column's pivot is all due to the shift, and grows with
// it.
Indices NormalMatrix::find_dependent() {
  constexpr double kShift = 1e-12;
  if (!factor(16 * kShift)) return {};
  const VectorXd larger = pivots();
  if (!factor(kShift)) return {};
  const Flags grows = larger.array() > 2 * pivots().array();
  const Indices& place = pattern_->place;
  Indices found;
  for (Index j = 0; j < count(place); ++j) {
    if (grows[place[j]]) found.push_back(j);
  }
  if (!found.empty() || !grows.any()) return found;

  // It is a link. The largest entry of its null vector can stand in for it.
  short_ = grows.cast<double>();
  solve_short();
  short_ = short_.cwiseAbs2().cwiseProduct(diagonal_);
  return {std::max_element(
              place.begin(), place.end(),
              [&](Index a, Index b) { return short_[a] < short_[b]; }) -
          place.begin()};
}

}  // namespace admm_gat
