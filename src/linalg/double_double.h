// Numbers of twice a double's precision, each the unevaluated sum of two.
//
// kernels.cc includes this, so every function here is always inlined: no copy
// compiled for one instruction set may be left for the linker to share.
#pragma once

#include <cstddef>
#include <type_traits>

#if defined(__FAST_MATH__) || __FLT_EVAL_METHOD__ == 2
#error "admm-gat's proofs need IEEE doubles: no -ffast-math, and SSE2 on x86"
#endif

namespace admm_gat {

enum class Arithmetic { kDouble, kDoubleDouble };

// T is double, or a vector register of doubles.
template <typename T>
struct Twofold {
  T high, low;
};
using DoubleDouble = Twofold<double>;

// Knuth's sum, without error.
template <typename T>
[[gnu::always_inline]] inline Twofold<T> two_sum(T a, T b) {
  const T sum = a + b;
  const T from_b = sum - a;
  return {sum, (a - (sum - from_b)) + (b - from_b)};
}

#if defined(__FP_FAST_FMA) || defined(__FMA__) || defined(__ARM_FEATURE_FMA)

template <typename T>
[[gnu::always_inline]] inline T fused(T a, T b, T c) {
  if constexpr (std::is_same_v<T, double>) {
    return __builtin_fma(a, b, c);
  } else {
    T sum{};
    for (std::size_t lane = 0; lane < sizeof(T) / sizeof(double); ++lane) {
      sum[lane] = __builtin_fma(a[lane], b[lane], c[lane]);
    }
    return sum;
  }
}

// The product, without error. A plain a * b could be fused into a later sum,
// whose own error would then be missed.
template <typename T>
[[gnu::always_inline]] inline Twofold<T> two_product(T a, T b) {
  const T product = fused(a, b, T{});
  return {product, fused(a, b, -product)};
}

#else

// Dekker's product, without error: halves of 26 bits multiply exactly.
template <typename T>
[[gnu::always_inline]] inline Twofold<T> two_product(T a, T b) {
  constexpr double kSplitter = 0x1p27 + 1;
  const T a_high = kSplitter * a - (kSplitter * a - a);
  const T b_high = kSplitter * b - (kSplitter * b - b);
  const T a_low = a - a_high;
  const T b_low = b - b_high;
  const T product = a * b;
  return {product, a_high * b_high - product + a_high * b_low + a_low * b_high +
                       a_low * b_low};
}

#endif

// The same number, with `high` its nearest double.
template <typename T>
[[gnu::always_inline]] inline Twofold<T> normalized(T high, T low) {
  const T sum = high + low;
  return {sum, low - (sum - high)};
}

template <typename T>
[[gnu::always_inline]] inline Twofold<T> operator+(Twofold<T> a, Twofold<T> b) {
  const Twofold<T> sum = two_sum(a.high, b.high);
  return normalized(sum.high, sum.low + (a.low + b.low));
}

template <typename T>
[[gnu::always_inline]] inline Twofold<T> operator-(Twofold<T> a, Twofold<T> b) {
  return a + Twofold<T>{-b.high, -b.low};
}

// Its parts may overlap by a bit, as suits a term of a sum.
template <typename T>
[[gnu::always_inline]] inline Twofold<T> operator*(Twofold<T> a, Twofold<T> b) {
  const Twofold<T> product = two_product(a.high, b.high);
  return {product.high, product.low + a.high * b.low + a.low * b.high};
}

[[gnu::always_inline]] inline DoubleDouble operator/(DoubleDouble a,
                                                     DoubleDouble b) {
  const double first = a.high / b.high;
  return normalized(first, (a - b * DoubleDouble{first, 0}).high / b.high);
}

// Exact if the factor is a power of two, and otherwise as good as a double.
[[gnu::always_inline]] inline DoubleDouble scaled(DoubleDouble a,
                                                  double factor) {
  return {a.high * factor, a.low * factor};
}

// A vector held as two arrays. Without low parts it is a vector of doubles, so
// the same code serves both kinds of Arithmetic.
template <typename Double>
struct SplitOf {
  Double* high;
  Double* low = nullptr;

  [[gnu::always_inline]] DoubleDouble operator[](std::ptrdiff_t i) const {
    return {high[i], low != nullptr ? low[i] : 0};
  }
  [[gnu::always_inline]] void set(std::ptrdiff_t i, DoubleDouble value) const {
    high[i] = value.high;
    if (low != nullptr) low[i] = value.low;
  }
  // The vector that starts at entry i.
  [[gnu::always_inline]] SplitOf from(std::ptrdiff_t i) const {
    return {high + i, low != nullptr ? low + i : nullptr};
  }
  // NOLINTNEXTLINE(google-explicit-constructor)
  [[gnu::always_inline]] operator SplitOf<const double>() const {
    return {high, low};
  }
};
using Split = SplitOf<double>;
using ConstSplit = SplitOf<const double>;

}  // namespace admm_gat
