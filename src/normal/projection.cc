#include "normal/projection.h"

#include "linalg/crew.h"

namespace admm_gat {

Projection::Projection(std::shared_ptr<const Pattern> pattern, bool tall,
                       Watch& watch)
    : normal_(std::move(pattern), watch),
      tall_(tall),
      w_(normal_.pattern().rows()),
      d_(normal_.pattern().columns()),
      long_(w_.size()),
      short_(d_.size()) {}

void Projection::multiply(Input x, Output out) {
  tall_ ? normal_.multiply(x, out) : normal_.multiply_transposed(x, out);
}

void Projection::multiply_transposed(Input y, Output out) {
  tall_ ? normal_.multiply_transposed(y, out) : normal_.multiply(y, out);
}

bool Projection::factor(const VectorXd& W, double least, double most,
                        double ridge) {
  if (tall_) {
    const auto of_rows = W.tail(w_.size()).array();
    w_ = (of_rows < kInf).select(of_rows, most);
    d_ = W.head(d_.size()).cwiseMin(NormalMatrix::kFixed * most);
  } else {
    w_ = W.head(w_.size()).cwiseMax(least).cwiseInverse();
    d_ =
        W.tail(d_.size()).cwiseMax(least / NormalMatrix::kFixed).cwiseInverse();
  }
  normal_.set_weights(w_, d_);
  return normal_.factor_with_ridge(ridge);
}

// An entry takes as long to read as several flops of a factorisation.
double Projection::solves_a_factor() const {
  const Pattern& M = normal_.pattern();
  const auto dense = static_cast<double>(M.dense.size());
  return (M.flops + dense * M.dense.cols() / 4) /
         (10 * (M.entries + M.by_rows.entries() + dense) + 100.0 * M.rows());
}

void Projection::solve(const VectorXd& a, const VectorXd& b, VectorXd& u,
                       VectorXd& y) {
  const Index m = b.size();
  const Index n = a.size() - m;
  if (tall_) {
    const auto a_r = a.tail(m);
    auto r = u.tail(m);
    in_segments(
        m, [&](auto of) { of(long_) = of(w_).cwiseProduct(of(b)) - of(a_r); });
    normal_.solve(a.head(n), long_, u.head(n), y);
    in_segments(m, [&](auto of) {
      of(r) = of(b) - of(y);
      of(y) = of(w_).cwiseProduct(of(r)) - of(a_r);
    });
  } else {
    long_ = -w_.cwiseProduct(a.head(n));
    short_ = b - d_.cwiseProduct(a.tail(m));
    normal_.solve(short_, long_, y, u.head(n));
    u.head(n) = w_.cwiseProduct(u.head(n)) - long_;
    u.tail(m) = d_.cwiseProduct(y + a.tail(m));
  }
}

}  // namespace admm_gat
