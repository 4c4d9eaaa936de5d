#include "proof/rank.h"

#include <numeric>

#include "linalg/statistics.h"

namespace admm_gat {

Rank::Rank(Index rows, const Promise& promise, Arithmetic arithmetic,
           Watch& watch)
    : dependence_(promise.dependence),
      roundoff_(arithmetic),
      watch_(watch),
      work_(arithmetic),
      dots_(arithmetic),
      direction_(arithmetic),
      remainder_(rows) {}

bool Rank::reveal(const Design& design, const Column& column,
                  const Request& request) {
  design_ = &design;
  column_ = &column;
  if (revision_ == 0 || column.revision() != revision_ ||
      !(request == request_)) {
    revision_ = 0;  // until it is done: the watch may throw
    request_ = request;
    load();
    revealed_ = factor();
    revision_ = column.revision();
  }
  return revealed_;
}

void Rank::load() {
  const Indices& rows = request_.rows;
  const Index size = count(request_.unknowns);
  top_ = padded(count(rows));
  work_.reset(top_ + std::min(size, count(rows)));
  work_.add_columns(size);
  // The weights of a norm of the top part, once they have served as scales.
  in_top_.setZero(work_.rows());
  for (Index p = 0; p < count(rows); ++p) in_top_[p] = row_scale(rows[p]);
  members_.clear();
  for (const Index j : request_.unknowns) {
    const double* g = design_->G().col(j).data();
    const double scale = column_scale(j);
    Eigen::Map<VectorXd> a(work_.column(count(members_)).high, count(rows));
    for (Index p = 0; p < a.size(); ++p) a[p] = g[rows[p]] * scale * in_top_[p];
    const double length = a.squaredNorm();
    members_.push_back(
        {j, length, length, count(members_) < request_.preferred});
  }
  in_top_.head(top_).setOnes();
  positions_.resize(size);
  std::iota(positions_.begin(), positions_.end(), 0);
  reserve(norm_, size);
  kept_.clear();
  dependent_.clear();
}

// The computed triangle R is the exact one of a matrix whose columns are within
// `error` of A's: each of k steps is a reflection of [0; A] (Bjorck and Paige),
// and costs a column two dot products and a few roundings. What inverting R
// adds is of the same form.
bool Rank::factor() {
  const Index m = count(request_.rows);
  const auto k = static_cast<double>(std::min(m, count(members_)));
  const double error = k * 5 * roundoff_.of_sum(m);
  const double resolution = std::sqrt(k) * error;

  for (const bool only_preferred : {true, false}) {
    const double threshold = std::max(dependence_, resolution);
    for (Index q; (q = most_independent(only_preferred, threshold)) >= 0;) {
      keep(q);
    }
  }
  bool settled = true;
  for (Index q = count(kept_); q < count(members_); ++q) {
    const Member member = members_[q];
    if (request_.may_drop && is_dependent(q)) {
      dependent_.push_back(member.unknown);
    } else if (count(kept_) < m &&
               member.rest > resolution * resolution * member.length) {
      keep(q);
    } else {
      settled = false;
    }
  }

  double of_A = 0;  // Frobenius norms, squared
  double of_inverse = 0;
  for (Index q = 0; q < count(kept_); ++q) {
    const Eigen::Map<VectorXd> w(work_.column(q).high + top_, q + 1);
    of_A += members_[q].length;
    of_inverse += w.squaredNorm() / members_[q].rest;
  }
  // The half covers the rounding of this bound, and of all that is made of it.
  // The last term covers squares that underflow.
  least_singular_value_ = 0.5 / std::sqrt(of_inverse) -
                          error * std::sqrt(of_A) - std::sqrt(kSmallest / kEps);
  return settled && least_singular_value_ > 0;
}

// The column of which the largest share is left, or -1 if none has this much.
Index Rank::most_independent(bool only_preferred, double threshold) const {
  if (kept_.size() == request_.rows.size()) return -1;
  Index best = -1;
  double most = threshold * threshold;
  for (Index q = count(kept_); q < count(members_); ++q) {
    const Member& member = members_[q];
    if (only_preferred && !member.preferred) continue;
    if (member.rest > most * member.length) {
      most = member.rest / member.length;
      best = q;
    }
  }
  return best;
}

void Rank::keep(Index q) {
  const Index pivot = count(kept_);
  if (pivot % 16 == 15) watch_.check();
  if (q != pivot) work_.swap_columns(pivot, q);
  std::swap(members_[pivot], members_[q]);
  kept_.push_back(members_[pivot].unknown);
  work_.column(pivot).high[top_ + pivot] = 1;
  if (pivot + 1 < count(members_)) eliminate(pivot, pivot + 1, count(members_));
}

// Makes the columns from `first` up to `last` orthogonal to a kept one.
void Rank::eliminate(Index pivot, Index first, Index last) {
  const Products& products = admm_gat::products(work_.arithmetic());
  const Split dots = dots_.with_room(count(members_));
  const ConstSplit q = work_.column(pivot);
  products.dots(work_.view(&positions_[first], last - first, top_), q, dots,
                nullptr);
  if (dots.low == nullptr) {
    Eigen::Map<VectorXd>(dots.high + first, last - first) /=
        members_[pivot].rest;
  } else {
    products.dots(work_.view(&pivot, 1, top_), q, dots, nullptr);
    for (Index c = first; c < last; ++c) dots.set(c, dots[c] / dots[pivot]);
  }
  Sweep pass = work_.sweep(first, last);
  pass.rows = top_ + padded(pivot + 1);
  pass.alpha = q;
  pass.multiplier = dots.from(first);
  pass.weight = in_top_.data();
  pass.norm = &norm_[first];
  products.sweep(pass);
  for (Index c = first; c < last; ++c) members_[c].rest = norm_[c];
}

// The combination that was found is checked against G itself, and refined once.
bool Rank::is_dependent(Index q) {
  design_->weigh_rows(*column_, weight_);
  if (count(kept_) == (weight_.array() > 0).count()) return true;
  watch_.check();
  if (is_null_direction(q)) return true;
  const Split top = work_.column(q);
  for (Index p = 0; p < count(request_.rows); ++p) {
    const Index i = request_.rows[p];
    top.set(p, {-remainder_.r[i] * row_scale(i), 0});
  }
  for (Index pivot = 0; pivot < count(kept_); ++pivot) {
    eliminate(pivot, q, q + 1);
  }
  return is_null_direction(q);
}

// What is left of the column must be small with the rows as given, and with the
// rows scaled: else one long row would make every column depend on every other.
bool Rank::is_null_direction(Index q) {
  const Index j = members_[q].unknown;
  const Split direction = direction_.with_room(design_->unknowns());
  for (Index l = 0; l < design_->unknowns(); ++l) direction.set(l, {0, 0});
  direction.set(j, {column_scale(j), 0});
  for (Index l = 0; l < count(kept_); ++l) {
    direction.set(kept_[l],
                  scaled(work_.column(q)[top_ + l], column_scale(kept_[l])));
  }
  remainder_.compute_change(*design_, direction, Arithmetic::kDoubleDouble);
  const double error =
      Roundoff(Arithmetic::kDoubleDouble).of_sum(remainder_.terms());
  const VectorXd left = remainder_.r.cwiseAbs() + error * remainder_.size;
  const auto is_small = [&](const VectorXd& weight) {
    return safe_norm(left.cwiseProduct(weight)) <=
           dependence_ * column_scale(j) *
               safe_norm(design_->G().col(j).cwiseProduct(weight));
  };
  return is_small(weight_.cwiseSign()) && is_small(weight_);
}

// The least d is D A (A' A)^-1 C e.
double Rank::radius(const VectorXd& e) const {
  double total = 0;
  for (const Index j : kept_) total += e[j] * column_scale(j);
  return total / least_singular_value_;
}

}  // namespace admm_gat
