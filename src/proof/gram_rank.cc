#include "proof/gram_rank.h"

#include "linalg/statistics.h"

namespace admm_gat {
namespace {

// Below this, the squares in a column's length may have underflowed.
constexpr double kLeastDiagonal = 1e-200;

// A row of its own must hold this share of a column's length.
constexpr double kLeastSingleton = 1e-3;

constexpr int kMostRefinements = 8;

// The shifts that are tried, as powers of the roundoff. The larger the one that
// holds, the shorter the correction of y.
constexpr double kAmpleShift = 0.5;
constexpr double kProbingShift = 0.75;
constexpr double kLastShifts[] = {0.7, 0.82};

}  // namespace

bool GramRank::reveal(const Design& design, const Column& /*column*/,
                      const Request& request) {
  design_ = &design;
  std::shared_ptr<const Pattern> pattern = design.pattern(watch_);
  if (pattern == of_design_ && request == request_) return revealed_;
  of_design_.reset();  // until it is done: the watch may throw
  request_ = request;
  kept_.clear();
  dependent_.clear();
  scale_ = design.exact_scale();
  reach_.setZero(design.unknowns());
  w_.setZero(design.rows());
  for (const Index i : request.rows) w_[i] = 1;
  const Indices rest = set_singletons_aside();
  revealed_ = rest.empty() ||
              ((request.may_drop || rest.size() <= request.rows.size()) &&
               reveal_by_factor(rest));
  factor_.reset();
  of_design_ = std::move(pattern);
  return revealed_;
}

// With them first, A = [S 0; B C] for a diagonal S. So d is that of C, and then
// S \ (e - B' d) on their rows. Returns the columns of C.
Indices GramRank::set_singletons_aside() {
  const Index n = design_->unknowns();
  singletons_.clear();
  coupling_ = 0;
  if (!design_->is_sparse()) return request_.unknowns;
  Indices length(design_->rows());
  for (const Index j : request_.unknowns) {
    design_->for_each(j, [&](Index i, double /*entry*/) { ++length[i]; });
  }
  Indices rest;
  for (const Index j : request_.unknowns) {
    double own = 0;
    double all = 0;
    design_->for_each(j, [&](Index i, double entry) {
      const double size = w_[i] * std::abs(entry / scale_[j] * scale_[n + i]);
      all += size;
      if (length[i] == 1) own = std::max(own, size);
    });
    if (!(own > kLeastSingleton * all && own * own > kLeastDiagonal)) {
      rest.push_back(j);
      continue;
    }
    singletons_.push_back(j);
    // Factors of 2 cover the rounding of all that is made of these.
    reach_[j] = 2 / (own * scale_[j]);
    coupling_ += std::pow(2 * all / own, 2);
  }
  coupling_ = std::sqrt(coupling_);
  return rest;
}

// Most of the columns of a tall Design are factored in its own pattern.
bool GramRank::reveal_by_factor(const Indices& rest) {
  const Design& design = *design_;
  std::shared_ptr<const Pattern> pattern = design.pattern(watch_);
  source_ = design.all();
  if (!design.tall() || !pattern->border.empty() ||
      2 * count(rest) < design.unknowns()) {
    source_ = rest;
    pattern = design.pattern_of(rest, false, Pattern::Border::kNarrow, watch_);
  }
  for (const Arithmetic arithmetic : design.arithmetics()) {
    factor_ = Factor::make(pattern, arithmetic, watch_, Factor::Use::kProof);
    // The pivots do not see the border, each row of which may need one column.
    for (needed_.clear(); sort_out(rest);) {
      const Index place = first_unconfirmed();
      if (place < 0) {
        if (!request_.may_drop && !dropped_.empty()) return false;
        for (const Index k : dropped_) dependent_.push_back(source_[k]);
        return true;
      }
      if (needed_.size() == pattern->border.size()) break;
      needed_.push_back(place);
    }
  }
  kept_.clear();
  return false;
}

// Drops columns until the others have a bound.
bool GramRank::sort_out(const Indices& rest) {
  const bool is_all = source_.size() > rest.size();
  d_.setConstant(count(source_), is_all ? Factor::kFixed : 0);
  for (Index k = 0; is_all && k < count(rest); ++k) d_[rest[k]] = 0;
  dropped_.clear();
  drop({});
  const auto shift = [&](double power) {
    return std::pow(unit_roundoff(factor_->arithmetic()), power);
  };
  while (!is_above(shift(kAmpleShift))) {
    Indices found = factor_->find_dependent(shift(kProbingShift));
    for (const Index k : needed_) {
      found.erase(std::remove(found.begin(), found.end(), k), found.end());
    }
    if (found.empty()) {
      return is_above(shift(kLastShifts[0])) || is_above(shift(kLastShifts[1]));
    }
    if (d_[found[0]] != 0) return false;
    drop(found);
  }
  return true;
}

bool GramRank::is_above(double shift) {
  const bool factored = factor_->factor(-shift);
  Indices empty;
  for (Index k = 0; k < d_.size(); ++k) {
    if (d_[k] == 0 && factor_->diagonal(k) < kLeastDiagonal) empty.push_back(k);
  }
  const double least = factored ? factor_->least_eigenvalue(shift) : 0;
  drop(empty);
  if (!(least > 0)) return false;
  kept_.clear();
  for (Index k = 0; k < d_.size(); ++k) {
    if (d_[k] != 0) continue;
    kept_.push_back(source_[k]);
    reach_[source_[k]] =
        2 / (std::sqrt(least * factor_->diagonal(k)) * scale_[source_[k]]);
  }
  return true;
}

void GramRank::drop(const Indices& places) {
  for (const Index k : places) d_[k] = Factor::kFixed;
  dropped_.insert(dropped_.end(), places.begin(), places.end());
  factor_->set_weights(w_, d_);
}

double GramRank::radius(const VectorXd& e) const {
  const auto length = [&](const Indices& unknowns) {
    VectorXd parts(count(unknowns));
    for (Index k = 0; k < parts.size(); ++k) {
      parts[k] = e[unknowns[k]] * reach_[unknowns[k]];
    }
    return unknowns.empty() ? 0 : safe_norm(parts);
  };
  return length(singletons_) + (1 + coupling_) * length(kept_);
}

// Of the kept and the dropped columns, with their rows.
void GramRank::find_components() {
  const Index n = design_->unknowns();
  Indices parent = first_numbers(n + design_->rows());
  const auto root = [&](Index v) {
    while (parent[v] != v) v = parent[v] = parent[parent[v]];
    return v;
  };
  Indices members = kept_;
  for (const Index k : dropped_) members.push_back(source_[k]);
  for (const Index j : members) {
    design_->for_each(j, [&](Index i, double entry) {
      if (w_[i] != 0 && entry != 0) parent[root(n + i)] = root(j);
    });
  }
  component_.assign(parent.size(), -1);
  components_ = 0;
  for (const Index j : members) {
    if (component_[root(j)] < 0) component_[root(j)] = components_++;
  }
  rows_.clear();
  for (Index v = 0; v < count(parent); ++v) {
    component_[v] = component_[root(v)];
    if (v >= n && component_[v] >= 0) rows_.push_back(v - n);
  }
}

// The place of a dropped column that may not count as dependent, or -1. One
// solve serves a column from each component. In one that has kept a column for
// each row, all others depend on those.
Index GramRank::first_unconfirmed() {
  if (dropped_.empty()) return -1;
  find_components();
  Indices spare_rows(components_);
  for (const Index i : rows_) ++spare_rows[component_[design_->unknowns() + i]];
  for (const Index j : kept_) --spare_rows[component_[j]];
  std::vector<Indices> rounds;
  Indices taken(components_);
  for (const Index k : dropped_) {
    const Index component = component_[source_[k]];
    if (spare_rows[component] == 0) continue;
    const Index round = taken[component]++;
    rounds.resize(std::max(count(rounds), round + 1));
    rounds[round].push_back(k);
  }
  const double ridge = unit_roundoff(factor_->arithmetic());
  if (!rounds.empty() && !factor_->factor_with_ridge(ridge)) return dropped_[0];
  for (const Indices& round : rounds) {
    const Index place = first_not_null(round);
    if (place >= 0) return place;
  }
  return -1;
}

// As in Rank, what is left of a column must be small with the rows as given,
// and with the rows scaled.
Index GramRank::first_not_null(const Indices& places) {
  const Index n = design_->unknowns();
  const Index m = design_->rows();
  VectorXd x = VectorXd::Zero(n);
  VectorXd x_low = x;
  for (const Index k : places) x[source_[k]] = 1 / scale_[source_[k]];
  Residual rest(m);
  using Lengths = Eigen::Array2Xd;
  const auto measure = [&] {
    rest.compute_change(*design_, split(x, x_low), Arithmetic::kDoubleDouble);
    const double error =
        Roundoff(Arithmetic::kDoubleDouble).of_sum(rest.terms());
    Lengths lengths = Lengths::Zero(2, components_);
    for (const Index i : rows_) {
      const double left = std::abs(rest.r[i]) + error * rest.size[i];
      if (left == 0) continue;
      auto both = lengths.col(component_[n + i]);
      both << lengthened(both[0], left),
          lengthened(both[1], left * scale_[n + i]);
    }
    return lengths;
  };
  const Lengths allowed = dependence_ * measure();

  VectorXd step(d_.size());
  VectorXd miss(m);
  auto failed = places.begin();
  for (int pass = 0; pass < kMostRefinements; ++pass) {
    miss = rest.r.cwiseProduct(scale_.tail(m));
    step.setZero();
    factor_->solve(step, miss, step, miss);
    for (Index k = 0; k < d_.size(); ++k) {
      const Index j = source_[k];
      if (d_[k] != 0) continue;
      split(x, x_low).set(
          j, split(x, x_low)[j] + DoubleDouble{step[k] / scale_[j], 0});
    }
    const Lengths left = measure();
    failed = std::find_if(places.begin(), places.end(), [&](Index k) {
      const Index c = component_[source_[k]];
      return !(left.col(c) <= allowed.col(c) && allowed.col(c) < kInf).all();
    });
    if (failed == places.end()) return -1;
  }
  return *failed;
}

}  // namespace admm_gat
