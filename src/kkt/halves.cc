#include "kkt/halves.h"

#include "linalg/crew.h"
#include "linalg/factor.h"
#include "linalg/memory.h"

namespace admm_gat {
namespace {

// C is K_ss with this share of its diagonal added. That keeps T well
// conditioned, so that solves pass through it without loss.
constexpr double kSeamPadding = 1.0 / 16;

}  // namespace

Halves::Halves(const Triangle& K, Cut cut)
    : OnTriangle(K), width_(K.size() - cut.first - cut.second) {
  require_memory(kFactor, 9.0 * sizeof(double) * width_ * width_);
  halves_[0].size = halves_[1].first = cut.first;
  halves_[1].size = cut.second;
  share(2, [&](Index k) { analyse(halves_[k]); });
}

void Halves::analyse(Half& half) const {
  const Index seam = K.size() - width_;
  Triangle& own = half.K;
  for (Index j = half.first; j < half.first + half.size; ++j) {
    for (Index p = K.starts[j]; p < K.starts[j + 1]; ++p) {
      const Index i = K.rows[p];
      own.rows.push_back(i < seam ? i - half.first : i - seam + half.size);
    }
    own.starts.push_back(count(own.rows));
  }
  for (Index j = 0; j < width_; ++j) {
    for (Index i = j; i < width_; ++i) own.rows.push_back(half.size + i);
    own.starts.push_back(count(own.rows));
  }
  half.L = std::make_unique<SparseCholesky>(own);
  half.x.resize(own.size());
  half.T.setZero(width_, width_);
}

bool Halves::factor(Watch& watch) {
  const Index seam = K.size() - width_;
  seam_.setZero(width_, width_);
  for (Index j = seam; j < K.size(); ++j) {
    for (Index p = K.starts[j]; p < K.starts[j + 1]; ++p) {
      seam_(K.rows[p] - seam, j - seam) = values[p];
    }
  }
  const VectorXd padding = kSeamPadding * seam_.diagonal();
  seam_.diagonal() += padding;
  share(2, [&](Index k) { factor(halves_[k]); });
  if (!halves_[0].factored || !halves_[1].factored) return false;

  seam_ = (halves_[0].square - seam_) + halves_[1].square;
  seam_.diagonal() -= padding;
  return factor_cholesky(seam_, watch);
}

void Halves::factor(Half& half) const {
  const Index* starts = &half.K.starts[half.size];
  half.L->values.head(starts[0]) =
      values.segment(K.starts[half.first], starts[0]);
  for (Index j = 0; j < width_; ++j) {
    half.L->values.segment(starts[j], width_ - j) =
        seam_.col(j).tail(width_ - j);
  }
  half.factored = half.L->factor();
  if (!half.factored) return;

  for (Index j = 0; j < width_; ++j) {
    std::copy_n(half.L->of_factor(half.size + j).values, width_ - j,
                &half.T(j, j));
  }
  half.square.setZero(width_, width_);
  for (Index j = 0; j < width_; j += kStrip) {
    const Index rest = width_ - j;
    blas::add_square(1, blas::Op::kPlain,
                     half.T.block(j, j, rest, std::min(kStrip, rest)),
                     half.square.bottomRightCorner(rest, rest));
  }
}

// The seam's part of each half's vector is that of the whole, seen through T.
void Halves::solve(VectorXd& right_side) {
  share(2, [&](Index k) {
    Half& half = halves_[k];
    half.x.head(half.size) = right_side.segment(half.first, half.size);
    half.x.tail(width_).setZero();
    half.L->solve_lower(half.x);
  });
  auto of_seam = right_side.tail(width_);
  for (const Half& half : halves_) of_seam += half.T * half.x.tail(width_);
  solve_cholesky(seam_, of_seam);
  share(2, [&](Index k) {
    Half& half = halves_[k];
    half.x.tail(width_) = half.T.transpose() * of_seam;
    half.L->solve_upper(half.x);
    right_side.segment(half.first, half.size) = half.x.head(half.size);
  });
}

}  // namespace admm_gat
