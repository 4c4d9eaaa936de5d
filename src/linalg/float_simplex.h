// The simplex method for a FloatFit, without a tableau. Only kernels.cc
// compiles this. Nothing that it finds is trusted.
//
// x moves along a direction d until the objective stops falling. That happens
// at a weighted median, where one more row becomes tight: its r is zero. While
// fewer rows are tight than there are unknowns, d is the steepest descent that
// keeps them so. After that each step frees the row with the steepest edge.
#pragma once

#include "linalg/pack.h"

namespace admm_gat {
namespace {  // NOLINT(google-build-namespaces)

// A float for each unknown, in a few registers.
template <int width>
struct Few {
  static constexpr int kLength = width > 4 && kPackBytes > 16 ? 8 : 4;
  static constexpr int kParts = width / kLength;
  using Part = PackOf<float, kLength * sizeof(float)>;

  static Few from(const float* values) {
    Few few;
    for (int p = 0; p < kParts; ++p) {
      few.part[p] = load<Part>(values + Size{p} * kLength);
    }
    return few;
  }
  float operator[](int j) const {
    return load<float>(bytes() + j * sizeof(float));
  }
  void set(int j, float value) {
    store(const_cast<char*>(bytes()) + j * sizeof(float), value);
  }
  void add(float factor, const Few& other) {
    for (int p = 0; p < kParts; ++p) part[p] += factor * other.part[p];
  }
  float dot(const Few& other) const {
    Part total{};
    for (int p = 0; p < kParts; ++p) total += part[p] * other.part[p];
    return sum(total);
  }
  const char* bytes() const { return reinterpret_cast<const char*>(part); }

  Part part[kParts];
};

// There are at most `width` unknowns.
template <int width>
class FloatSimplex {
 public:
  explicit FloatSimplex(const FloatFit& fit)
      : fit_(fit),
        n_(fit.unknowns),
        r_(fit.work),
        alpha_(r_ + fit.rows),
        time_(alpha_ + fit.rows) {}

  Size solve() {
    start();
    for (int slot = 0; slot < n_; ++slot) {
      const int row = descend();
      if (row < 0) return -1;
      tighten(slot, row);
      narrow(row);
    }
    for (Size pivots = n_; pivots < kPivotsEach * (n_ + 2); ++pivots) {
      float gain = 0;
      const int slot = free_steepest(gain);
      if (slot < 0) return pivots;
      const int row = search(gain);
      if (row < 0) break;
      tighten(slot, row);
    }
    return -1;
  }

 private:
  using Vector = Few<width>;
  using Floats = PackOf<float>;
  using Keys = PackOf<std::uint32_t>;
  static constexpr Size kStep = kPackBytes / sizeof(float);
  static constexpr Size kPivotsEach = 10;
  // An edge that gains less, for its length, may be level but for rounding.
  static constexpr float kLeastGain = 1e-5F;
  // So may a projected gradient whose square is this share of the whole.
  static constexpr float kLevel = 1e-10F;
  // The largest b, so that the squares of outliers and of the rest both fit.
  static constexpr double kTop = 0x1p40;
  // A key is the time at which a row's r passes zero, with the row's number in
  // its last bits. As whole numbers, keys have the order of those times.
  static constexpr std::uint32_t kRowBits = kMostSmallRows - 1;
  static constexpr float kSoonest = 1e-30F, kLatest = 1e30F;
  static constexpr std::uint32_t kNoKey = 0x7F000000;
  // So many rows are passed one by one, to judge whether so many more are left
  // that it pays to leap.
  static constexpr int kBeforeLeap = 3, kLeastLeap = 4;

  template <typename To, typename From>
  static To bits_as(From from) {
    return load<To>(&from);
  }
  Vector row_of_A(int row) const {
    return Vector::from(fit_.rows_of_A + row * kMostSmallUnknowns);
  }
  // v' M
  Vector times(const Vector& v, const Vector* M) const {
    Vector total{};
    for (int j = 0; j < n_; ++j) total.add(v[j], M[j]);
    return total;
  }
  float slope(int row) const {
    return fit_.jump[row] > 0 ? fit_.right[row] : fit_.left[row];
  }

  void start() {
    const FloatFit a = fit_;
    Pack most{};
    for (Size i = 0; i < a.rows; i += kLanes) {
      most = larger(most, magnitude(load(a.b + i)));
    }
    const double scale = kTop / larger(-least(-most), 1e-290);
    float* const r = r_;
#pragma omp simd
    for (Size i = 0; i < a.rows; ++i) {
      r[i] = static_cast<float>(a.b[i] * scale);
      // At zero the gentler side, which for a bound is the feasible one.
      const float side = r[i] != 0 ? r[i] : -(a.left[i] + a.right[i]);
      a.jump[i] = side < 0 ? a.left[i] - a.right[i] : a.right[i] - a.left[i];
    }
    for (int j = 0; j < n_; ++j) free_[j].set(j, 1);
    sum_gradient();
  }

  // The steepest descent, A' y, where y is zero on the tight rows.
  void sum_gradient() {
    const FloatFit a = fit_;
    in_groups<4>(n_, [&](Size first, auto group) {
      Floats total[decltype(group){}] = {};
      for (Size i = 0; i < a.rows; i += kStep) {
        const auto get = [i](const float* v) { return load<Floats>(v + i); };
        const Floats y = get(a.jump) > 0
                             ? get(a.right)
                             : (get(a.jump) < 0 ? get(a.left) : Floats{});
        for (int k = 0; k < group; ++k) {
          total[k] += y * get(a.A + (first + k) * a.stride);
        }
      }
      for (int k = 0; k < group; ++k) gradient_.set(first + k, sum(total[k]));
    });
  }

  // One step of the steepest descent in the directions that are still free.
  int descend() {
    d_ = times(gradient_, free_);
    if (!(d_.dot(d_) > kLevel * gradient_.dot(gradient_))) {
      int widest = 0;  // Any direction will do.
      for (int j = 1; j < n_; ++j) {
        if (free_[j][j] > free_[widest][widest]) widest = j;
      }
      d_ = free_[widest];
    }
    for (int way = 0; way < 2; ++way) {
      const float gain = gradient_.dot(d_);
      const int row = gain >= 0 || way > 0 ? search(gain) : -1;
      if (row >= 0) return row;
      d_.add(-2, d_);
    }
    return -1;
  }

  // Takes the direction of a row out of the free ones.
  void narrow(int row) {
    const Vector a = row_of_A(row);
    const Vector p = times(a, free_);
    const float inverse = 1 / p.dot(a);
    for (int j = 0; j < n_; ++j) free_[j].add(-p[j] * inverse, p);
  }

  // Sets d to the steepest edge, and returns its slot, or -1 at the optimum.
  int free_steepest(float& gain) {
    const Vector price = times(gradient_, edges_);
    Vector score{};
    for (int p = 0; p < Vector::kParts; ++p) {
      typename Vector::Part length{};
      for (int j = 0; j < n_; ++j) {
        length += edges_[j].part[p] * edges_[j].part[p];
      }
      const auto over = larger(price.part[p] + left_.part[p],
                               -price.part[p] - right_.part[p]);
      score.part[p] = over * magnitude(over) / length;
    }
    int slot = -1;
    float best = kLeastGain * kLeastGain;
    for (int k = 0; k < n_; ++k) {
      slot = score[k] > best ? k : slot;
      best = larger(score[k], best);
    }
    if (slot < 0) return slot;
    const int row = fit_.tight[slot];
    const float sign = price[slot] < 0 ? -1 : 1;
    for (int j = 0; j < n_; ++j) d_.set(j, sign * edges_[j][slot]);
    fit_.jump[row] = sign * (left_[slot] - right_[slot]);
    gain = sign * (price[slot] + slope(row));
    gradient_.add(slope(row), row_of_A(row));
    return slot;
  }

  // Puts a row into a slot. Every other edge must now keep its r at zero, and
  // the slot's own edge is d, scaled.
  void tighten(int slot, int row) {
    Vector w = times(row_of_A(row), edges_);
    w.set(slot, -1);
    Vector others{};
    for (auto& part : others.part) part += 1;
    others.set(slot, 0);
    const float inverse = 1 / alpha_[row];
    for (int j = 0; j < n_; ++j) {
      for (int p = 0; p < Vector::kParts; ++p) {
        edges_[j].part[p] *= others.part[p];
      }
      edges_[j].add(-d_[j] * inverse, w);
    }
    fit_.tight[slot] = row;
    left_.set(slot, fit_.left[row]);
    right_.set(slot, fit_.right[row]);
  }

  // alpha = A d, and the keys of the rows that it takes towards zero.
  [[gnu::flatten]] void find_times() {
    const FloatFit a = fit_;
    float* const r = r_;
    float* const alpha = alpha_;
    float* const time = time_;
    in_groups<8>(a.rows / kStep, [&](Size first, auto group) {
      Floats total[decltype(group){}] = {};
      for (Size j = 0; j < a.unknowns; ++j) {
        for (int k = 0; k < group; ++k) {
          total[k] +=
              d_[j] * load<Floats>(a.A + j * a.stride + (first + k) * kStep);
        }
      }
      for (int k = 0; k < group; ++k) {
        const Size i = (first + k) * kStep;
        const Floats t =
            smaller(larger(load<Floats>(r + i) / total[k], kSoonest - Floats{}),
                    kLatest - Floats{});
        const Keys key = (reinterpret_cast<Keys>(t) & ~kRowBits) |
                         (lane_numbers<Keys>() + static_cast<std::uint32_t>(i));
        store(alpha + i, total[k]);
        store(time + i,
              load<Floats>(a.jump + i) * total[k] > 0 ? key : kNoKey - Keys{});
      }
    });
  }

  // The least key above `passed` among these rows.
  std::uint32_t next_key(std::uint32_t passed, Size first, Size last) const {
    // Keys up to that wrap around, and become the largest.
    Keys ahead = kNoKey - (passed + 1) - Keys{};
    for (Size i = first; i < last; i += kStep) {
      ahead = smaller(ahead, load<Keys>(time_ + i) - (passed + 1));
    }
    return passed + 1 +
           fold(
               ahead, [](auto a, auto b) { return smaller(a, b); },
               std::make_index_sequence<kStep / 2>());
  }

  // By how much the slope has risen at this key.
  float rise_until(std::uint32_t key) const {
    Floats total{};
    for (Size i = 0; i < fit_.observations; i += kStep) {
      total += load<Floats>(time_ + i) <= bits_as<float>(key)
                   ? load<Floats>(fit_.jump + i) * load<Floats>(alpha_ + i)
                   : Floats{};
    }
    return sum(total);
  }

  // The key at which the slope has risen by `gain`, or that of the first
  // constraint if it comes sooner.
  std::uint32_t weighted_median(float gain) const {
    const std::uint32_t stop = next_key(0, fit_.observations, fit_.rows);
    if (stop != kNoKey && rise_until(stop) < gain) return stop;
    std::uint32_t passed = 0;
    auto beyond = bits_as<float>(stop);
    float risen = 0;
    float in_steps = 0;
    for (int steps = 1;; ++steps) {
      passed = next_key(passed, 0, fit_.observations);
      if (passed >= stop) return stop;
      const int row = passed & kRowBits;
      const float rise = fit_.jump[row] * alpha_[row];
      risen += rise;
      in_steps += rise;
      if (!(risen < gain)) return passed;
      if (steps < kBeforeLeap ||
          (gain - risen) * steps < kLeastLeap * in_steps) {
        continue;
      }
      // The slope rises about evenly with the time.
      const auto now = bits_as<float>(passed);
      const float guess =
          smaller(now * (0.2F + 0.8F * gain / risen), (now + beyond) / 2);
      const auto key = bits_as<std::uint32_t>(guess);
      const float then = rise_until(key);
      if (then < gain && key > passed) {
        passed = key;
        risen = then;
      } else {
        beyond = guess;
      }
    }
  }

  // Moves along d, and returns the row that becomes tight, or -1 if none does.
  int search(float gain) {
    find_times();
    const std::uint32_t key = weighted_median(gain);
    if (key == kNoKey) return -1;
    const int row = key & kRowBits;
    const FloatFit a = fit_;
    const float step = larger(r_[row] / alpha_[row], 0.0F);
    const Floats end = bits_as<float>(key) - Floats{};
    // To take the huge slope of a constraint out of a sum would leave no digit.
    const bool updates = width > 4 && row < a.observations;
    Vector gradient = gradient_;
    gradient.add(-slope(row), row_of_A(row));
    float* const r = r_;
    const float* const alpha = alpha_;
    const float* const time = time_;
    for (Size top = 0; top < a.rows; top += 64) {
      std::uint64_t crossed = 0;
      for (Size i = top; i < smaller(top + 64, a.rows); i += kStep) {
        const auto get = [i](const float* v) { return load<Floats>(v + i); };
        crossed |= lanes_below(get(time), end) << (i - top);
        store(r + i, get(r) - step * get(alpha));
        store(a.jump + i, get(time) < end
                              ? -get(a.jump)
                              : (get(time) == end ? Floats{} : get(a.jump)));
      }
      for (; updates && crossed != 0; crossed &= crossed - 1) {
        const Size i = top + __builtin_ctzll(crossed);
        gradient.add(a.jump[i], row_of_A(i));
      }
    }
    gradient_ = gradient;
    if (!updates) sum_gradient();
    return row;
  }

  const FloatFit fit_;
  const Size n_;
  float *r_, *alpha_, *time_;
  Vector gradient_{}, d_{};
  // Column k changes the r of the row in slot k by -1, and no other tight row.
  Vector edges_[width] = {};
  Vector left_{}, right_{};  // of the rows in the slots
  // Projects on the directions in which the tight rows stay so.
  Vector free_[width] = {};
};

inline Size solve_floats(const FloatFit& fit) {
  if (fit.unknowns <= 4) return FloatSimplex<4>(fit).solve();
  if (fit.unknowns <= 8) return FloatSimplex<8>(fit).solve();
  if (fit.unknowns <= 16) return FloatSimplex<16>(fit).solve();
  if (fit.unknowns <= 24) return FloatSimplex<24>(fit).solve();
  return FloatSimplex<kMostSmallUnknowns>(fit).solve();
}

}  // namespace
}  // namespace admm_gat
