#include "proof/gram_rank.h"

#include "linalg/statistics.h"

namespace admm_gat {
namespace {

// Below this, the squares in a column's length may have underflowed.
constexpr double kLeastDiagonal = 1e-200;

constexpr int kMostRefinements = 8;

}  // namespace

bool GramRank::reveal(const Design& design, const Column& /*column*/,
                      const Request& request) {
  design_ = &design;
  std::shared_ptr<const Pattern> pattern = design.pattern(watch_);
  if (pattern == of_design_ && request == request_) return revealed_;
  if (pattern != of_design_ || !design.tall()) normal_.reset();
  of_design_.reset();  // until it is done: the watch may throw
  request_ = request;
  kept_.clear();
  dependent_.clear();
  revealed_ = request.unknowns.empty();
  if (!revealed_) {
    load();
    revealed_ = sort_out() && (dependent_.empty() ||
                               (request.may_drop && confirm_dependent()));
  }
  if (!revealed_) dependent_.clear();
  of_design_ = std::move(pattern);
  return revealed_;
}

// A tall Design has the pattern of all its columns, and the others are dropped.
void GramRank::load() {
  const Design& design = *design_;
  source_ = design.tall() ? design.all() : request_.unknowns;
  if (!normal_) {
    normal_.emplace(design.tall() ? design.pattern(watch_)
                                  : design.pattern_of(source_, false, watch_),
                    watch_, NormalMatrix::Use::kProof);
  }
  scale_ = design.exact_scale();
  w_.setZero(design.rows());
  for (const Index i : request_.rows) w_[i] = 1;
  d_.setConstant(count(source_), design.tall() ? NormalMatrix::kFixed : 0);
  if (design.tall()) {
    for (const Index j : request_.unknowns) d_[j] = 0;
  }
  normal_->set_weights(w_, d_);
  reach_.setZero(design.unknowns());
}

// The larger the shift that holds, the shorter the correction of y.
bool GramRank::sort_out() {
  if (is_above(1e-3)) return true;
  while (!is_above(1e-8)) {
    const Indices found = normal_->find_dependent();
    if (found.empty()) return is_above(1e-11) || is_above(1e-13);
    if (d_[found[0]] != 0) return false;
    drop(found);
  }
  return true;
}

bool GramRank::is_above(double shift) {
  const bool factored = normal_->factor(-shift);
  Indices empty;
  for (Index k = 0; k < d_.size(); ++k) {
    if (d_[k] == 0 && normal_->diagonal(k) < kLeastDiagonal) empty.push_back(k);
  }
  drop(empty);
  const double least = factored ? shift - normal_->rounding_error() : 0;
  if (!(least > 0)) return false;
  for (Index k = 0; k < d_.size(); ++k) {
    if (d_[k] != 0) continue;
    kept_.push_back(source_[k]);
    // The factor of 2 covers the rounding of all that is made of this.
    reach_[source_[k]] =
        2 / (std::sqrt(least * normal_->diagonal(k)) * scale_[source_[k]]);
  }
  return true;
}

void GramRank::drop(const Indices& places) {
  for (const Index k : places) {
    d_[k] = NormalMatrix::kFixed;
    dependent_.push_back(source_[k]);
  }
  normal_->set_weights(w_, d_);
}

double GramRank::radius(const VectorXd& e) const {
  VectorXd lengths(count(kept_));
  for (Index k = 0; k < lengths.size(); ++k) {
    lengths[k] = e[kept_[k]] * reach_[kept_[k]];
  }
  return safe_norm(lengths);
}

// For each variable, a number that it shares with those it is connected to.
Indices GramRank::find_components() const {
  const Index n = design_->unknowns();
  Indices parent = first_numbers(n + design_->rows());
  const auto root = [&](Index v) {
    while (parent[v] != v) v = parent[v] = parent[parent[v]];
    return v;
  };
  for (const Index j : request_.unknowns) {
    design_->for_each(j, [&](Index i, double entry) {
      if (w_[i] != 0 && entry != 0) parent[root(n + i)] = root(j);
    });
  }
  for (Index v = 0; v < count(parent); ++v) parent[v] = root(v);
  return parent;
}

// One solve serves a dependent column from each component of the matrix. In one
// that has kept a column for each row, all others depend on those.
bool GramRank::confirm_dependent() {
  const Indices component = find_components();
  Indices spare_rows(component.size());
  for (const Index i : request_.rows) {
    ++spare_rows[component[design_->unknowns() + i]];
  }
  for (const Index j : kept_) --spare_rows[component[j]];
  std::vector<Indices> rounds;
  Indices taken(component.size());
  for (const Index j : dependent_) {
    if (spare_rows[component[j]] == 0) continue;
    const Index round = taken[component[j]]++;
    rounds.resize(std::max(count(rounds), round + 1));
    rounds[round].push_back(j);
  }
  return rounds.empty() ||
         (normal_->factor(0) &&
          std::all_of(rounds.begin(), rounds.end(), [&](const Indices& round) {
            return are_null(round, component);
          }));
}

// As in Rank, what is left of a column must be small with the rows as given,
// and with the rows scaled.
bool GramRank::are_null(const Indices& unknowns, const Indices& component) {
  const Index n = design_->unknowns();
  const Index m = design_->rows();
  VectorXd x = VectorXd::Zero(n);
  VectorXd x_low = x;
  for (const Index j : unknowns) x[j] = 1 / scale_[j];
  Residual rest(m);
  using Lengths = Eigen::Array<double, 2, Eigen::Dynamic>;
  const auto measure = [&] {
    rest.compute_change(*design_, split(x, x_low), Arithmetic::kDoubleDouble);
    const double error =
        Roundoff(Arithmetic::kDoubleDouble).of_sum(rest.terms());
    Lengths lengths = Lengths::Zero(2, n + m);
    for (const Index i : request_.rows) {
      const double left = std::abs(rest.r[i]) + error * rest.size[i];
      auto both = lengths.col(component[n + i]);
      both << std::hypot(both[0], left),
          std::hypot(both[1], left * scale_[n + i]);
    }
    return lengths;
  };

  const Lengths allowed = dependence_ * measure();
  VectorXd step(d_.size());
  VectorXd unused(m);
  for (int pass = 0; pass < kMostRefinements; ++pass) {
    normal_->solve(VectorXd::Zero(d_.size()),
                   rest.r.cwiseProduct(scale_.tail(m)).cwiseProduct(w_), step,
                   unused);
    for (Index k = 0; k < d_.size(); ++k) {
      const Index j = source_[k];
      if (d_[k] != 0) continue;
      split(x, x_low).set(
          j, split(x, x_low)[j] + DoubleDouble{step[k] / scale_[j], 0});
    }
    if ((measure() <= allowed).all()) return allowed.allFinite();
  }
  return false;
}

}  // namespace admm_gat
