#include "kkt/factor.h"

#include "kkt/augmented_factor.h"
#include "kkt/normal_factor.h"
#include "kkt/precise_number.h"
#include "linalg/crew.h"
#include "linalg/factor.h"

namespace admm_gat {
namespace {

// A number less some products, and the sum of all their magnitudes.
template <typename Number>
struct Difference {
  explicit Difference(double first) : rest(first), size(std::abs(first)) {}
  void subtract(double a, double b) {
    rest -= Number(a) * Number(b);
    size += std::abs(a * b);
  }
  Number rest;
  double size;
};

// Takes A' v from `out`, for the columns of A from `first` on. more(k, rest)
// may take more.
template <typename Number, typename More>
void subtract_dots(const Sparse& A, const double* v, Index first, Index width,
                   More more, double* out, double* size) {
  for (Index k = first; k < first + width; ++k) {
    Difference<Number> sum(out[k]);
    A.for_each(k, [&](Index i, double entry) { sum.subtract(entry, v[i]); });
    more(k, sum);
    out[k] = static_cast<double>(sum.rest);
    size[k] = sum.size;
  }
}

}  // namespace

Index grain_of(const Sparse& A, Index dense) {
  return grain_for(2 + A.entries() / (1 + A.columns()) + dense / 4);
}

std::unique_ptr<Factor> Factor::make(std::shared_ptr<const Pattern> pattern,
                                     Arithmetic arithmetic, Watch& watch,
                                     Use use) {
  if (arithmetic == Arithmetic::kDouble && pattern->border.empty()) {
    return std::make_unique<NormalFactor>(std::move(pattern), watch, use);
  }
  return make_augmented_factor(std::move(pattern), arithmetic, watch);
}

Factor::Factor(std::shared_ptr<const Pattern> pattern, Arithmetic arithmetic,
               Watch& watch)
    : watch_(watch),
      w_(pattern->rows()),
      d_(pattern->columns()),
      diagonal_(d_.size()),
      short_(d_.size()),
      pattern_(std::move(pattern)),
      arithmetic_(arithmetic),
      short_size_(d_.size()) {}

void Factor::subtract(Input x, Output out, Output size) {
  const Pattern& M = *pattern_;
  for (Index j = 0; j < x.size(); ++j) short_[M.place[j]] = x[j];
  const Index dense = M.dense.cols();
  const auto of_dense = short_.tail(dense);
  const Index grain = std::max<Index>(grain_of(M.by_rows, dense), 1024);
  in_parts(M.rows(), grain, [&](Index first, Index width) {
    if (arithmetic_ == Arithmetic::kDoubleDouble) {
      const auto more = [&](Index i, Difference<Precise>& sum) {
        for (Index d = 0; d < dense; ++d) {
          sum.subtract(M.dense(i, d), of_dense[d]);
        }
      };
      return subtract_dots<Precise>(M.by_rows, short_.data(), first, width,
                                    more, out.data(), size.data());
    }
    if (dense > 0) {
      blas::multiply<double>(1, blas::Op::kPlain,
                             M.dense.middleRows(first, width), of_dense, 0,
                             size.segment(first, width));
    }
    const auto more = [&](Index i, Difference<double>& sum) {
      if (dense > 0) sum.subtract(size[i], 1);
    };
    subtract_dots<double>(M.by_rows, short_.data(), first, width, more,
                          out.data(), size.data());
  });
}

void Factor::subtract_transposed(Input v, Output out, Output size) {
  const Pattern& M = *pattern_;
  const Sparse& S = M.by_columns;
  const Index dense = M.dense.cols();
  const bool precise = arithmetic_ == Arithmetic::kDoubleDouble;
  for (Index j = 0; j < out.size(); ++j) short_[M.place[j]] = out[j];
  const auto nothing = [](Index /*k*/, const auto& /*sum*/) {};
  in_parts(S.columns(), grain_of(S, 0), [&](Index first, Index width) {
    precise ? subtract_dots<Precise>(S, v.data(), first, width, nothing,
                                     short_.data(), short_size_.data())
            : subtract_dots<double>(S, v.data(), first, width, nothing,
                                    short_.data(), short_size_.data());
  });
  auto rest = short_.tail(dense);
  auto product = short_size_.tail(dense);
  multiply_in_parts<double>(blas::Op::kTransposed, M.dense, v, false, product);
  for (Index d = 0; d < dense; ++d) {
    Difference<Precise> sum(rest[d]);
    for (Index i = 0; precise && i < M.rows(); ++i) {
      sum.subtract(M.dense(i, d), v[i]);
    }
    if (!precise) sum.subtract(product[d], 1);
    rest[d] = static_cast<double>(sum.rest);
    product[d] = sum.size;
  }
  for (Index j = 0; j < out.size(); ++j) {
    out[j] = short_[M.place[j]];
    size[j] = short_size_[M.place[j]];
  }
}

void Factor::set_weights(Input w, Input d) {
  in_segments(w_.size(), [&](auto of) { of(w_) = of(w); });
  for (Index j = 0; j < d.size(); ++j) d_[pattern_->place[j]] = d[j];
}

bool Factor::factor_with_ridge(double least_shift) {
  for (double shift = least_shift; shift < 1e-4; shift *= 100) {
    if (factor(shift)) return true;
  }
  return false;
}

void Factor::solve(Input b, Input c, Output x, Output e) {
  const Indices& place = pattern_->place;
  watch_.check();
  for (Index j = 0; j < b.size(); ++j) short_[place[j]] = b[j];
  solve_in_order(c, e);
  for (Index j = 0; j < x.size(); ++j) x[j] = short_[place[j]];
}

// The pivot of such a column is all due to the shift, and grows with it.
Indices Factor::find_dependent(double shift) {
  if (!factor(16 * shift)) return {};
  VectorXd larger(d_.size());
  for (Index k = 0; k < larger.size(); ++k) larger[k] = pivot(k);
  if (!factor(shift)) return {};
  Indices found;
  for (Index j = 0; j < larger.size(); ++j) {
    const Index k = pattern_->place[j];
    if (larger[k] > 3 * pivot(k)) found.push_back(j);
  }
  return found;
}

}  // namespace admm_gat
