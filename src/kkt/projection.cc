#include "kkt/projection.h"

#include "linalg/crew.h"

namespace admm_gat {
namespace {

// It stands for Inf on the diagonal, and no sum with it overflows.
constexpr double kInfinite = 1e290;

}  // namespace

Projection::Projection(std::shared_ptr<const Pattern> pattern, bool tall,
                       Watch& watch)
    : pattern_(std::move(pattern)),
      watch_(watch),
      tall_(tall),
      w_(pattern_->rows()),
      d_(pattern_->columns()),
      give_(tall ? w_.size() : d_.size()) {
  work_in(Arithmetic::kDouble);
}

void Projection::work_in(Arithmetic arithmetic) {
  std::unique_ptr<Factor>& factor = factors_[static_cast<int>(arithmetic)];
  if (!factor) factor = Factor::make(pattern_, arithmetic, watch_);
  factor_ = factor.get();
}

void Projection::subtract(Input x, Output out, Output size) {
  tall_ ? factor_->subtract(x, out, size)
        : factor_->subtract_transposed(x, out, size);
}

void Projection::subtract_transposed(Input y, Output out, Output size) {
  tall_ ? factor_->subtract_transposed(y, out, size)
        : factor_->subtract(y, out, size);
}

bool Projection::factor(const VectorXd& W, double ridge) {
  const auto of_rows = W.tail(give_.size());
  const auto of_unknowns = W.head(W.size() - give_.size());
  in_segments(give_.size(), [&](auto of) {
    of(give_) = (of(of_rows).array() > 0).select(of(of_rows).cwiseInverse(), 0);
    if (tall_) of(w_) = of(of_rows);
  });
  if (tall_) {
    d_ = of_unknowns.cwiseMin(kInfinite);
  } else {
    w_ = of_unknowns.cwiseInverse();
    d_ = of_rows.cwiseInverse().cwiseMin(kInfinite);
  }
  factor_->set_weights(w_, d_);
  return factor_->factor_with_ridge(ridge * unit_roundoff(arithmetic()));
}

// An entry takes as long to read as several flops of a factorisation.
double Projection::solves_a_factor() const {
  const Pattern& M = pattern();
  const auto dense = static_cast<double>(M.dense.size());
  return (M.work + dense * M.dense.cols() / 4) /
         (10 * (M.entries + M.by_rows.entries() + dense) + 100.0 * M.rows());
}

// Each residual is (y + a) / W, which leaves least squares for x or for y.
void Projection::solve(const VectorXd& a, const VectorXd& b, VectorXd& u,
                       VectorXd& y) {
  const Index m = b.size();
  const Index n = a.size() - m;
  const auto a_r = a.tail(m);
  auto x = u.head(n);
  auto r = u.tail(m);
  in_segments(
      m, [&](auto of) { of(y) = of(b) - of(give_).cwiseProduct(of(a_r)); });
  if (tall_) {
    factor_->solve(a.head(n), y, x, y);
    in_segments(m, [&](auto of) {
      of(r) = of(y) + of(give_).cwiseProduct(of(a_r));
      of(y) = of(w_).cwiseProduct(of(y));
    });
  } else {
    x = -a.head(n);
    factor_->solve(y, x, y, x);
    x = -w_.cwiseProduct(x);
    r = give_.cwiseProduct(y + a_r);
  }
}

}  // namespace admm_gat
