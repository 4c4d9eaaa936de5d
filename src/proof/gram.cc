#include "proof/gram.h"

namespace admm_gat {
namespace {

// Below this, the squares in a column's length may have underflowed.
constexpr double kLeastDiagonal = 1e-200;

// The shifts that are tried, as powers of the roundoff. The larger the one that
// holds, the shorter the correction of y.
constexpr double kLargeShift = 0.2;
constexpr double kAmpleShift = 0.5;
constexpr double kProbingShift = 0.75;
constexpr double kSmallShift = 0.7;
constexpr double kLeastShift = 0.82;

}  // namespace

// Most of the columns of a tall Design are factored in its own pattern.
Gram::Gram(const Design& design, const Flags& rows_in_use,
           const Indices& unknowns, Arithmetic arithmetic, Watch& watch)
    : design_(design), scale_(design.exact_scale()) {
  std::shared_ptr<const Pattern> pattern = design.pattern(watch);
  if (design.tall() && pattern->border.empty() &&
      2 * count(unknowns) > design.unknowns()) {
    rows_ = first_numbers(design.rows());
    unknowns_ = design.all();
    w_ = rows_in_use.cast<double>();
    d_.setConstant(design.unknowns(), Factor::kFixed);
    for (const Index j : unknowns) d_[j] = 0;
  } else {
    rows_ = design.rows_of(unknowns, rows_in_use);
    unknowns_ = unknowns;
    w_.setOnes(count(rows_));
    d_.setZero(count(unknowns));
    pattern = std::make_shared<Pattern>(design.scaled_part(rows_, unknowns),
                                        Pattern::Border::kNarrow, watch);
  }
  factor_ =
      Factor::make(std::move(pattern), arithmetic, watch, Factor::Use::kProof);
  factor_->set_weights(w_, d_);
}

bool Gram::drop_dependent(const Indices& needed) {
  const double probe =
      std::pow(unit_roundoff(factor_->arithmetic()), kProbingShift);
  while (!is_above(kAmpleShift)) {
    // Very long columns have rounding errors beyond that shift.
    if (least_eigenvalue_ < 0 && is_above(kLargeShift)) return true;
    Indices found;
    for (const Index k : factor_->find_dependent(probe)) {
      if (d_[k] == 0 &&
          std::count(needed.begin(), needed.end(), unknowns_[k]) == 0) {
        found.push_back(k);
      }
    }
    if (found.empty()) return is_above(kSmallShift) || is_above(kLeastShift);
    drop(found);
  }
  return true;
}

bool Gram::is_above(double power) {
  const double shift = std::pow(unit_roundoff(factor_->arithmetic()), power);
  least_eigenvalue_ =
      factor_->factor(-shift) ? factor_->least_eigenvalue(shift) : 0;
  Indices empty;
  for (Index k = 0; k < d_.size(); ++k) {
    if (d_[k] == 0 && factor_->diagonal(k) < kLeastDiagonal) empty.push_back(k);
  }
  drop(empty);
  return least_eigenvalue_ > 0;
}

void Gram::drop(const Indices& places) {
  for (const Index k : places) d_[k] = Factor::kFixed;
  if (!places.empty()) factor_->set_weights(w_, d_);
}

Indices Gram::kept() const {
  Indices list;
  for (Index k = 0; k < d_.size(); ++k) {
    if (d_[k] == 0) list.push_back(unknowns_[k]);
  }
  return list;
}

// The factor of 2 covers the rounding of all that is made of this.
void Gram::write_reach(VectorXd& reach) const {
  for (Index k = 0; k < d_.size(); ++k) {
    const Index j = unknowns_[k];
    if (d_[k] != 0) continue;
    reach[j] =
        2 / (std::sqrt(least_eigenvalue_ * factor_->diagonal(k)) * scale_[j]);
  }
}

bool Gram::prepare_fit() {
  miss_.resize(w_.size());
  step_.resize(d_.size());
  return factor_->factor_with_ridge(unit_roundoff(factor_->arithmetic()));
}

void Gram::fit(const VectorXd& r, Split x) {
  const auto row_scale = scale_.tail(design_.rows());
  for (Index p = 0; p < miss_.size(); ++p) {
    miss_[p] = w_[p] != 0 ? r[rows_[p]] * row_scale[rows_[p]] : 0;
  }
  step_.setZero();
  factor_->solve(step_, miss_, step_, miss_);
  for (Index k = 0; k < d_.size(); ++k) {
    const Index j = unknowns_[k];
    if (d_[k] == 0) x.set(j, x[j] + DoubleDouble{step_[k] / scale_[j], 0});
  }
}

}  // namespace admm_gat
