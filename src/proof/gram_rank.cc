#include "proof/gram_rank.h"

#include <optional>
#include <random>

#include "linalg/statistics.h"
#include "proof/span_check.h"

namespace admm_gat {
namespace {

// A row of its own must hold this share of a column's length.
constexpr double kLeastSingleton = 1e-3;

// Of a wide matrix, so many columns for each row are factored at a time.
constexpr Index kMostWidth = 3;

Indices without(const Indices& all, const Indices& some) {
  Indices rest;
  std::set_difference(all.begin(), all.end(), some.begin(), some.end(),
                      std::back_inserter(rest));
  return rest;
}

// At most so many, from all over the list.
Indices sample_of(Indices list, Index most) {
  if (count(list) <= most) return list;
  std::mt19937 random;  // NOLINT(cert-*)
  for (Index k = 0; k < most; ++k) {
    std::swap(list[k], list[k + random() % (count(list) - k)]);
  }
  list.resize(most);
  std::sort(list.begin(), list.end());
  return list;
}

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
  reach_.setZero(design.unknowns());
  in_use_.setZero(design.rows());
  for (const Index i : request.rows) in_use_[i] = true;
  Indices rest = set_singletons_aside();
  std::sort(rest.begin(), rest.end());
  revealed_ = rest.empty();
  for (const Arithmetic arithmetic : design.arithmetics()) {
    revealed_ = revealed_ || sort_out(rest, arithmetic);
  }
  if (revealed_) dependent_ = without(rest, kept_);
  revealed_ = revealed_ && (request.may_drop || dependent_.empty());
  if (!revealed_) dependent_.clear();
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
  const VectorXd scale = design_->exact_scale();
  Indices length(design_->rows());
  for (const Index j : request_.unknowns) {
    design_->for_each(j, [&](Index i, double /*entry*/) { ++length[i]; });
  }
  Indices rest;
  for (const Index j : request_.unknowns) {
    double own = 0;
    double all = 0;
    design_->for_each(j, [&](Index i, double entry) {
      const double size =
          in_use_[i] ? std::abs(entry / scale[j] * scale[n + i]) : 0;
      all += size;
      if (length[i] == 1) own = std::max(own, size);
    });
    if (!(own > kLeastSingleton * all && is_safe_norm(own))) {
      rest.push_back(j);
      continue;
    }
    singletons_.push_back(j);
    // Factors of 2 cover the rounding of all that is made of these.
    reach_[j] = 2 / (own * scale[j]);
    coupling_ += std::pow(2 * all / own, 2);
  }
  coupling_ = std::sqrt(coupling_);
  return rest;
}

// Columns that are found outside the span of those kept join them. Where the
// factor had dropped them, only its border can be the reason.
bool GramRank::sort_out(const Indices& rest, Arithmetic arithmetic) {
  const Index rows = count(design_->rows_of(rest, in_use_));
  if (!request_.may_drop && count(rest) > rows) return false;
  kept_.clear();
  Indices needed;
  for (Indices open = rest; !open.empty();) {
    const Indices tried = sample_of(open, kMostWidth * rows + 1);
    Indices columns;
    std::merge(kept_.begin(), kept_.end(), tried.begin(), tried.end(),
               std::back_inserter(columns));
    std::optional<Gram> gram(std::in_place, *design_, in_use_, columns,
                             arithmetic, watch_);
    if (!gram->drop_dependent(needed)) return false;
    const Index before = count(kept_);
    const Index border = gram->border();
    kept_ = gram->kept();
    gram->write_reach(reach_);
    // A check holds only for the kept columns that it was made with.
    const Indices others = without(rest, kept_);
    if (others.empty()) break;
    if (!kept_.empty() && 2 * count(kept_) < count(columns)) {
      gram.emplace(*design_, in_use_, kept_, arithmetic, watch_);
    }
    open = SpanCheck(*design_, in_use_, *gram, dependence_).outside(others);
    if (open.empty() ||
        (count(kept_) > before && !without(open, columns).empty())) {
      continue;
    }
    if (count(needed) >= border) return false;
    needed.push_back(open[0]);
  }
  return true;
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

}  // namespace admm_gat
