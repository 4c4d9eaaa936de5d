// The products of ADMM in single precision. Their long matrix is the same in
// every iteration and lies in the cache, so the copies that gemm makes of it
// are wasted. Only kernels.cc compiles this; see pack.h.
#pragma once

#include "linalg/pack.h"

namespace admm_gat {
namespace {  // NOLINT(google-build-namespaces)

using Floats = PackOf<float>;
constexpr Size kFloats = kPackBytes / sizeof(float);

// A tile of sums takes three quarters of AVX-512's registers.
constexpr int kTileRows = 3;
constexpr int kTileColumns = 8;

// g++ would otherwise read it again for each of its products.
inline Floats in_register(Floats pack) {
#ifdef __AVX512F__
  asm("" : "+v"(pack));
#endif
  return pack;
}

// The last pack of a column overlaps the one before, and stores the same sums.
template <int height, int width>
void plain_tile(const FloatProduct& p, Size pack, Size left) {
  Size top[height];
  Floats sums[height][width] = {};
  for (int i = 0; i < height; ++i) {
    top[i] = smaller((pack + i) * kFloats, p.rows - kFloats);
  }
  for (Size k = 0; k < p.columns; ++k) {
    Floats a[height];
    for (int i = 0; i < height; ++i) {
      a[i] = load<Floats>(p.A + k * p.A_stride + top[i]);
    }
    for (int j = 0; j < width; ++j) {
      const float b = p.B[(left + j) * p.B_stride + k];
      for (int i = 0; i < height; ++i) sums[i][j] += a[i] * b;
    }
  }
#pragma GCC unroll 8
  for (int j = 0; j < width; ++j) {
#pragma GCC unroll 8
    for (int i = 0; i < height; ++i) {
      store(p.C + (left + j) * p.C_stride + top[i], sums[i][j]);
    }
  }
}

// Here the lanes that the last pack shares count as 0.
template <int height, int width>
void transposed_tile(const FloatProduct& p, Size top, Size left) {
  Floats sums[height][width] = {};
  const auto add = [&](Size k, auto keep) {
    Floats a[height];
    for (int i = 0; i < height; ++i) {
      a[i] = in_register(keep(load<Floats>(p.A + (top + i) * p.A_stride + k)));
    }
    for (int j = 0; j < width; ++j) {
      const Floats b =
          in_register(load<Floats>(p.B + (left + j) * p.B_stride + k));
      for (int i = 0; i < height; ++i) sums[i][j] += a[i] * b;
    }
  };
  const Size last = p.rows - kFloats;
  const auto shared = static_cast<float>(-p.rows & (kFloats - 1));
  const auto fresh = lane_numbers<Floats>() >= shared;
  add(last, [fresh](Floats a) { return fresh ? a : Floats{}; });
  for (Size k = 0; k < last; k += kFloats) add(k, [](Floats a) { return a; });
#pragma GCC unroll 8
  for (int j = 0; j < width; ++j) {
#pragma GCC unroll 8
    for (int i = 0; i < height; ++i) {
      float& c = p.C[(left + j) * p.C_stride + top + i];
      c = (p.adds ? c : 0) + sum(sums[i][j]);
    }
  }
}

inline void multiply_floats(const FloatProduct& product) {
  const FloatProduct p = product;  // a copy, which the stores cannot alias
  const Size parts = p.transposed ? p.columns : (p.rows - 1) / kFloats + 1;
  in_groups<kTileRows>(parts, [&](Size first, auto height) {
    in_groups<kTileColumns>(p.width, [&](Size left, auto width) {
      p.transposed ? transposed_tile<height, width>(p, first, left)
                   : plain_tile<height, width>(p, first, left);
    });
  });
}

}  // namespace
}  // namespace admm_gat
