#include "proof/span_check.h"

#include "linalg/statistics.h"
#include "model/tolerances.h"

namespace admm_gat {
namespace {

constexpr int kMostRefinements = 8;

}  // namespace

SpanCheck::SpanCheck(const Design& design, const Flags& rows_in_use, Gram& gram,
                     double dependence)
    : design_(design),
      in_use_(rows_in_use),
      gram_(gram),
      dependence_(dependence),
      kept_(gram.kept()),
      scale_(design.exact_scale()),
      x_(design.unknowns()),
      x_low_(design.unknowns()),
      r_(design.rows()),
      r_low_(design.rows()),
      size_(design.rows()) {}

// One solve serves a column from each component. In one that has kept a column
// for each row, all others depend on those.
Indices SpanCheck::outside(const Indices& unknowns) {
  Indices members = kept_;
  members.insert(members.end(), unknowns.begin(), unknowns.end());
  rows_ = design_.rows_of(members, in_use_);
  find_components(members);
  Indices spare_rows(components_);
  for (const Index i : rows_) ++spare_rows[component_[design_.unknowns() + i]];
  for (const Index j : kept_) --spare_rows[component_[j]];

  std::vector<Indices> rounds;
  Indices taken(components_);
  for (const Index j : unknowns) {
    if (spare_rows[component_[j]] == 0) continue;
    const Index round = taken[component_[j]]++;
    rounds.resize(std::max(count(rounds), round + 1));
    rounds[round].push_back(j);
  }
  if (!rounds.empty() && !gram_.prepare_fit()) return unknowns;
  Indices failed;
  for (const Indices& round : rounds) check(round, failed);
  std::sort(failed.begin(), failed.end());
  return failed;
}

void SpanCheck::find_components(const Indices& members) {
  const Index n = design_.unknowns();
  Indices parent = first_numbers(n + design_.rows());
  const auto root = [&](Index v) {
    while (parent[v] != v) v = parent[v] = parent[parent[v]];
    return v;
  };
  for (const Index j : members) {
    design_.for_each(j, [&](Index i, double entry) {
      if (in_use_[i] && entry != 0) parent[root(n + i)] = root(j);
    });
  }
  component_.assign(parent.size(), -1);
  for (const Index j : members) {
    if (component_[root(j)] < 0) component_[root(j)] = components_++;
  }
  for (Index v = 0; v < count(parent); ++v) component_[v] = component_[root(v)];
}

// As in Rank, what is left of a column must be small with the rows as given,
// and with the rows scaled. The fit is refined while that shrinks.
void SpanCheck::check(const Indices& round, Indices& failed) {
  for (const Index j : kept_) x_[j] = x_low_[j] = 0;
  for (const Index j : round) split(x_, x_low_).set(j, {1 / scale_[j], 0});
  Lengths left = measure(round);
  const Lengths allowed = dependence_ * left;
  const auto holds = [&](Index j) {
    const Index c = component_[j];
    return (left.col(c) <= allowed.col(c) && allowed.col(c) < kInf).all();
  };
  for (int pass = 0; pass < kMostRefinements; ++pass) {
    gram_.fit(r_, split(x_, x_low_));
    const Lengths before = std::exchange(left, measure(round));
    const auto is_settled = [&](Index j) {
      return holds(j) ||
             !(left(1, component_[j]) < before(1, component_[j]) / 2);
    };
    if (std::all_of(round.begin(), round.end(), is_settled)) break;
  }
  std::remove_copy_if(round.begin(), round.end(), std::back_inserter(failed),
                      holds);
}

// Sets r = -G x, in no more time than these columns take.
SpanCheck::Lengths SpanCheck::measure(const Indices& round) {
  const Index n = design_.unknowns();
  const Split r = split(r_, r_low_);
  for (const Index i : rows_) r_[i] = r_low_[i] = size_[i] = 0;
  for (const Indices* part : {&kept_, &round}) {
    for (const Index j : *part) {
      const DoubleDouble x{x_[j], x_low_[j]};
      if (x.high == 0) continue;
      design_.for_each(j, [&](Index i, double entry) {
        if (!in_use_[i] || entry == 0) return;
        r.set(i, r[i] - x * DoubleDouble{entry, 0});
        size_[i] += std::abs(entry * x.high);
      });
    }
  }
  const double error =
      Roundoff(Arithmetic::kDoubleDouble).of_sum(design_.longest_row());
  Lengths lengths = Lengths::Zero(2, components_);
  for (const Index i : rows_) {
    const double left = std::abs(r_[i]) + error * size_[i];
    if (left == 0) continue;
    auto both = lengths.col(component_[n + i]);
    both << lengthened(both[0], left),
        lengthened(both[1], left * scale_[n + i]);
  }
  return lengths;
}

}  // namespace admm_gat
