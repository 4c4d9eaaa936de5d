// A vector register of the instruction set being compiled for. Only kernels.cc
// compiles this; the unnamed namespace keeps its compilations apart.
#pragma once

#include <cstdint>
#include <cstring>
#include <utility>

#ifdef __AVX2__
#include <immintrin.h>
#endif

#include "linalg/kernels.h"

namespace admm_gat {
namespace {  // NOLINT(google-build-namespaces)

#if defined(__AVX512F__)
constexpr int kPackBytes = 64;
#elif defined(__AVX2__)
constexpr int kPackBytes = 32;
#else
constexpr int kPackBytes = 16;
#endif

template <typename T, int bytes>
struct Lanes {
  using Type [[gnu::vector_size(bytes)]] = T;
};
template <typename T, int bytes = kPackBytes>
using PackOf = typename Lanes<T, bytes>::Type;

using Pack = PackOf<double>;
using Bits = PackOf<std::int64_t>;
constexpr Size kLanes = kPackBytes / sizeof(double);

// These work on packs and on scalars alike.
template <typename T>
T smaller(T a, T b) {
  return a < b ? a : b;
}
template <typename T>
T larger(T a, T b) {
  return a > b ? a : b;
}
template <typename T>
T magnitude(T a) {
  return larger(a, -a);
}
inline Pack magnitude(Pack a) {
  return reinterpret_cast<Pack>(reinterpret_cast<Bits>(a) & INT64_MAX);
}

template <typename T = Pack, typename Real>
T load(const Real* from) {
  T pack;
  std::memcpy(&pack, from, sizeof pack);
  return pack;
}

// The same from an array with `left` entries to go, and `fill` past its end.
template <typename Real>
PackOf<Real> load_some(const Real* from, Size left, Real fill = 0) {
  constexpr Size kCount = kPackBytes / sizeof(Real);
  if (left >= kCount) return load<PackOf<Real>>(from);
  PackOf<Real> pack = fill - PackOf<Real>{};
#ifdef __AVX512F__
  if constexpr (kCount == kLanes) {
    return _mm512_mask_loadu_pd(pack, (1U << left) - 1, from);
  } else {
    return _mm512_mask_loadu_ps(pack, (1U << left) - 1, from);
  }
#else
  for (Size lane = 0; lane < kCount - 1; ++lane) {
    if (lane < left) pack[lane] = from[lane];
  }
  return pack;
#endif
}

template <typename T, typename Real>
void store(Real* to, T pack) {
  std::memcpy(to, &pack, sizeof pack);
}

inline Pack broadcast(double value) { return value - Pack{}; }

template <typename T = Bits>
T lane_numbers() {
  T numbers{};
  for (unsigned lane = 0; lane < sizeof(T) / sizeof numbers[0]; ++lane) {
    numbers[lane] = lane;
  }
  return numbers;
}

// Combines the lanes by halves. To copy those out by their address would keep a
// loop's running sums in memory.
template <typename T, typename Combine, std::size_t... lane>
auto fold(T pack, Combine combine, std::index_sequence<lane...> /*half*/) {
  constexpr std::size_t kHalf = sizeof...(lane);
  if constexpr (kHalf == 1) {
    return combine(pack[0], pack[1]);
  } else {
    using Half = PackOf<std::decay_t<decltype(pack[0])>, sizeof(T) / 2>;
    return fold(combine(Half{pack[lane]...}, Half{pack[kHalf + lane]...}),
                combine, std::make_index_sequence<kHalf / 2>());
  }
}

template <typename T>
auto sum(T pack) {
  return fold(
      pack, [](auto a, auto b) { return a + b; },
      std::make_index_sequence<sizeof pack / sizeof pack[0] / 2>());
}

inline double least(Pack pack) {
  return fold(
      pack, [](auto a, auto b) { return smaller(a, b); },
      std::make_index_sequence<kLanes / 2>());
}

// A bit for each lane in which a < b.
inline std::uint64_t lanes_below(PackOf<float> a, PackOf<float> b) {
#if defined(__AVX512F__)
  return _mm512_cmp_ps_mask(a, b, _CMP_LT_OQ);
#elif defined(__AVX2__)
  return _mm256_movemask_ps(reinterpret_cast<__m256>(a < b));
#else
  return sum((a < b) & (1 << lane_numbers<PackOf<std::int32_t>>()));
#endif
}

template <int value>
struct Width {
  // NOLINTNEXTLINE(google-explicit-constructor)
  constexpr operator int() const { return value; }
};

// Calls visit(first, width) for groups of the widest size, and then for smaller
// ones. The width is a constant, so that each member can have its registers.
template <int widest, typename Visit>
void in_groups(Size count, Visit visit, Size first = 0) {
  for (; first + widest <= count; first += widest) {
    visit(first, Width<widest>{});
  }
  if constexpr (widest > 1) in_groups<(widest + 1) / 2>(count, visit, first);
}

}  // namespace
}  // namespace admm_gat
