// A vector register of the instruction set being compiled for. Only kernels.cc
// compiles this; the unnamed namespace keeps its compilations apart.
#pragma once

#include <cstdint>
#include <cstring>

#ifdef __AVX512F__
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

using Pack [[gnu::vector_size(kPackBytes)]] = double;
using Bits [[gnu::vector_size(kPackBytes)]] = std::int64_t;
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

template <typename T = Pack>
T load(const double* from) {
  T pack;
  std::memcpy(&pack, from, sizeof pack);
  return pack;
}

// The same from an array with `left` entries to go, with zeros past its end.
inline Pack load_some(const double* from, Size left) {
  if (left >= kLanes) return load(from);
#ifdef __AVX512F__
  return _mm512_maskz_loadu_pd((1U << left) - 1, from);
#else
  Pack pack{};
  for (Size lane = 0; lane < kLanes - 1; ++lane) {
    if (lane < left) pack[lane] = from[lane];
  }
  return pack;
#endif
}

template <typename T>
void store(double* to, T pack) {
  std::memcpy(to, &pack, sizeof pack);
}

inline Pack broadcast(double value) { return value - Pack{}; }

inline Bits lane_numbers() {
  Bits numbers{};
  for (Size lane = 0; lane < kLanes; ++lane) numbers[lane] = lane;
  return numbers;
}

// Combines the lanes by halves, in log2(kLanes) steps. To copy the halves out
// by their address would keep a loop's running sums in memory.
template <typename Vector, typename Combine>
double fold(Vector pack, Combine combine) {
  using Two [[gnu::vector_size(16)]] = double;
  using Four [[gnu::vector_size(32)]] = double;
  if constexpr (sizeof pack == sizeof(Two)) {
    return combine(pack[0], pack[1]);
  } else if constexpr (sizeof pack == sizeof(Four)) {
    return fold(combine(Two{pack[0], pack[1]}, Two{pack[2], pack[3]}), combine);
  } else {
    return fold(combine(Four{pack[0], pack[1], pack[2], pack[3]},
                        Four{pack[4], pack[5], pack[6], pack[7]}),
                combine);
  }
}

inline double sum(Pack pack) {
  return fold(pack, [](auto a, auto b) { return a + b; });
}

inline double least(Pack pack) {
  return fold(pack, [](auto a, auto b) { return smaller(a, b); });
}

}  // namespace
}  // namespace admm_gat
