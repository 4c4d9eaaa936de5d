#include "interior/pairs.h"

#include <type_traits>

#include "linalg/crew.h"

namespace admm_gat {
namespace {

// Threads share the pairs in parts of this many.
constexpr Index kPart = 8192;

// The changes in the two products of a breakpoint.
struct Targets {
  double right, left;
};

// The shares that the two of a pair lose in a step.
struct Move {
  Move() = default;
  Move(double w, double z, double dz, double target) : product(w * z) {
    const double per_product = 1 / product;
    dual_loss = -w * dz * per_product;
    primal_loss = -target * per_product - dual_loss;
  }
  double by_both() const { return primal_loss * dual_loss * product; }
  double ambiguity() const { return std::abs(std::abs(dual_loss - 0.5) - 0.5); }

  double product = 0, primal_loss = 0, dual_loss = 0;
};

// Unlike std::max, it does not keep a loop from being vectorised.
double larger(double a, double b) { return a > b ? a : b; }

// A g of zero is feasible, and is taken unless it is this near to a side.
constexpr double kLeastMargin = 1e-5;

}  // namespace

void Effect::add(const Effect& other) {
  primal_loss = std::max(primal_loss, other.primal_loss);
  dual_loss = std::max(dual_loss, other.dual_loss);
  now += other.now;
  by_primal += other.by_primal;
  by_dual += other.by_dual;
  by_both += other.by_both;
  ambiguity = std::max(ambiguity, other.ambiguity);
}

template <Breakpoint kKind>
void Pairs<kKind>::clear(Index most) {
  variable_.clear();
  variable_.reserve(most);
  runs_.clear();
}

template <Breakpoint kKind>
void Pairs<kKind>::add(Index variable) {
  if (size() % kPart == 0 || variable != variable_.back() + 1) {
    runs_.push_back(size());
  }
  variable_.push_back(variable);
}

// Calls part(number, first, last, shift) for each run of the part with that
// number. Breakpoint k is that of variable k + shift.
template <Breakpoint kKind>
template <typename Part>
void Pairs<kKind>::in_runs(Part part) const {
  in_parts(size(), kPart, [&](Index top, Index length) {
    auto run = std::lower_bound(runs_.begin(), runs_.end(), top);
    for (; run != runs_.end() && *run < top + length; ++run) {
      const Index last = run + 1 != runs_.end() ? run[1] : size();
      part(top / kPart, *run, last, variable_[*run] - *run);
    }
  });
}

// Calls part(targets), where targets(k, pair) are those of breakpoint k.
template <Breakpoint kKind>
template <typename Part>
void Pairs<kKind>::with_aim(const Aim& aim, const Step& last, Part part) const {
  using Kind = Aim::Kind;
  const auto with = [&](auto kind) {
    part([=, dp = last.dp.data(), dq = last.dq.data(), dg = last.dg.data()](
             Index k, const Pair<kKind>& a) {
      constexpr Kind kAim = decltype(kind)::value;
      if constexpr (kAim == Kind::kZero) {
        return Targets{-a.p * a.s, -a.q * a.t};
      } else {
        return Targets{aim.target<kAim>(a.p, a.s, dp[k], -a.kSign * dg[k]),
                       kIsKink ? aim.target<kAim>(a.q, a.t, dq[k], dg[k]) : 0};
      }
    });
  };
  if (aim.kind == Kind::kZero) {
    return with(std::integral_constant<Kind, Kind::kZero>());
  }
  if (aim.kind == Kind::kCentre) {
    return with(std::integral_constant<Kind, Kind::kCentre>());
  }
  with(std::integral_constant<Kind, Kind::kNearCentre>());
}

template <Breakpoint kKind>
void Pairs<kKind>::start(const CostOf& cost_of, const VectorXd& u, double mu,
                         double room) {
  for (VectorXd* v : {&p_, &q_, &s_, &t_, &miss_, &per_room_}) {
    v->resize(size());
  }
  for (VectorXd* v : {&at_, &slope_}) v->resize(kIsKink ? 0 : size());
  in_parts(size(), kPart, [&](Index first, Index length) {
    for (Index k = first; k < first + length; ++k) {
      const Cost cost = cost_of(variable_[k]);
      const double value = u[variable_[k]];
      if constexpr (kIsKink) {
        const double g = first_slope(cost);
        s_[k] = cost.right - g;
        t_[k] = g - cost.left;
        const double less = mu / (value > 0 ? t_[k] : s_[k]);
        p_[k] = less + std::max(value, 0.0);
        q_[k] = less + std::max(-value, 0.0);
      } else {
        at_[k] = kKind == Breakpoint::kLower ? cost.lower : cost.upper;
        slope_[k] = cost.upper > 0 ? cost.right : -cost.left;
        p_[k] = std::abs(value - at_[k]) + room;
        q_[k] = 0;
        s_[k] = t_[k] = mu / p_[k];
      }
    }
  });
}

double first_slope(const Cost& cost) {
  const double margin = (cost.right - cost.left) * kLeastMargin;
  return std::clamp(0.0, cost.left + margin, cost.right - margin);
}

template <Breakpoint kKind>
double Pairs<kKind>::linearize(const VectorXd& u, double error,
                               Linearization& all) {
  VectorXd sums = VectorXd::Zero(1 + size() / kPart);
  in_runs([&](Index part, Index first, Index last, Index shift) {
    const auto pair = reader();
    const double* const limit = kIsKink ? nullptr : at_.data();
    const double* const slope = kIsKink ? nullptr : slope_.data();
    const double* const variable = u.data();
    const double* const size = all.size.data();
    const double* const price_size = all.price_size.data();
    double* const weight = all.weight.data();
    double* const price_miss = all.price_miss.data();
    double* const miss = miss_.data();
    double* const per_room = per_room_.data();
    const double noise = error;
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (Index k = first; k < last; ++k) {
      const Index v = k + shift;
      const Pair<kKind> a = pair(k);
      const double steepness = kIsKink ? a.s + a.t : slope[k];
      const double price = price_size[v] + (kIsKink ? steepness : a.s);
      const double value = kIsKink ? variable[v] : variable[v] - limit[k];
      per_room[k] =
          price / (a.room() * price + noise * size[v] * a.least_dual());
      miss[k] = a.kSign * a.p - a.q - value;
      weight[v] += (a.least_dual() + noise * price + kUnknowable * steepness) *
                   per_room[k];
      price_miss[v] += a.kSign * a.s;
      sum += (kIsKink ? steepness : 1) * larger(-a.kSign * value, 0);
    }
    sums[part] += sum;
  });
  return sums.sum();
}

template <Breakpoint kKind>
void Pairs<kKind>::add_force(const Aim& aim, const Step& last,
                             VectorXd& force) const {
  with_aim(aim, last, [&](const auto targets) {
    in_runs([&](Index /*part*/, Index first, Index end, Index shift) {
      const double share = aim.of_miss;
      const auto own = targets;
      const auto pair = reader();
      const double* const miss = miss_.data();
      const double* const per_room = per_room_.data();
      double* const total = force.data();
#pragma omp simd
      for (Index k = first; k < end; ++k) {
        const Pair<kKind> a = pair(k);
        const Targets change = own(k, a);
        total[k + shift] +=
            a.pull(change.right, change.left, share * miss[k]) * per_room[k];
      }
    });
  });
}

template <Breakpoint kKind>
Effect Pairs<kKind>::complete(const Aim& aim, const Step& last,
                              const VectorXd& du, Step& step) const {
  for (VectorXd* v : {&step.dp, &step.dq, &step.dg}) v->resize(size());
  std::vector<Effect> effects(1 + size() / kPart);
  with_aim(aim, last, [&](const auto targets) {
    in_runs([&](Index part, Index first, Index end, Index shift) {
      const double share = aim.of_miss;
      const auto own = targets;
      const auto pair = reader();
      const double* const miss = miss_.data();
      const double* const per_room = per_room_.data();
      double primal_loss = 1, dual_loss = 1, ambiguity = 0;
      double now = 0, by_primal = 0, by_dual = 0, by_both = 0;
#pragma omp simd reduction(max : primal_loss, dual_loss, ambiguity) reduction(+ : now, by_primal, by_dual, by_both)
      for (Index k = first; k < end; ++k) {
        const Pair<kKind> a = pair(k);
        const Targets change = own(k, a);
        const double dg = (a.least_dual() * du[k + shift] -
                           a.pull(change.right, change.left, share * miss[k])) *
                          per_room[k];
        const Move right(a.p, a.s, -a.kSign * dg, change.right);
        const Move left = kIsKink ? Move(a.q, a.t, dg, change.left) : Move();
        step.dg[k] = dg;
        step.dp[k] = -right.primal_loss * a.p;
        step.dq[k] = -left.primal_loss * a.q;
        primal_loss =
            larger(primal_loss, larger(right.primal_loss, left.primal_loss));
        dual_loss = larger(dual_loss, larger(right.dual_loss, left.dual_loss));
        ambiguity =
            larger(ambiguity, larger(right.ambiguity(), left.ambiguity()));
        now += right.product + left.product;
        by_primal -=
            right.primal_loss * right.product + left.primal_loss * left.product;
        by_dual -=
            right.dual_loss * right.product + left.dual_loss * left.product;
        by_both += right.by_both() + left.by_both();
      }
      effects[part].add({primal_loss, dual_loss, now, by_primal, by_dual,
                         by_both, ambiguity});
    });
  });
  Effect total;
  for (const Effect& effect : effects) total.add(effect);
  return total;
}

template <Breakpoint kKind>
void Pairs<kKind>::advance(const Step& step, double primal, double dual) {
  in_parts(size(), kPart, [&](Index first, Index length) {
    const auto of = [&](auto& vector) { return vector.segment(first, length); };
    of(p_) += primal * of(step.dp);
    of(s_) -= Pair<kKind>::kSign * dual * of(step.dg);
    if (!kIsKink) return;
    of(q_) += primal * of(step.dq);
    of(t_) += dual * of(step.dg);
  });
}

template <Breakpoint kKind>
Eigen::Array2d Pairs<kKind>::sums() const {
  return {p_.dot(t_), s_.sum()};
}

template class Pairs<Breakpoint::kKink>;
template class Pairs<Breakpoint::kLower>;
template class Pairs<Breakpoint::kUpper>;

}  // namespace admm_gat
