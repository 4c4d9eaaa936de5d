// The kernels of `Products`, written once for both kinds of Arithmetic. Only
// kernels.cc compiles this; see pack.h.
#pragma once

#include "linalg/pack.h"

namespace admm_gat {
namespace {  // NOLINT(google-build-namespaces)

// How each Arithmetic reads and writes its numbers, a Pack or a double at a
// time.
struct InDouble {
  template <typename T = Pack>
  static T get(ConstSplit v, Size i) {
    return load<T>(v.high + i);
  }
  template <typename T>
  static void put(Split v, Size i, T value) {
    store(v.high + i, value);
  }
  template <typename T = Pack>
  static T spread(DoubleDouble value) {
    return value.high - T{};
  }
  template <typename T>
  static T high(T value) {
    return value;
  }
  static Pack only(Bits lanes, Pack value) { return lanes ? value : Pack{}; }
  static DoubleDouble pair(double value) { return {value, 0}; }
  static DoubleDouble total(Pack value) { return {sum(value), 0}; }
};

struct InDoubleDouble {
  template <typename T = Pack>
  static Twofold<T> get(ConstSplit v, Size i) {
    return {load<T>(v.high + i), v.low != nullptr ? load<T>(v.low + i) : T{}};
  }
  template <typename T>
  static void put(Split v, Size i, Twofold<T> value) {
    store(v.high + i, value.high);
    store(v.low + i, value.low);
  }
  template <typename T = Pack>
  static Twofold<T> spread(DoubleDouble value) {
    return {value.high - T{}, value.low - T{}};
  }
  template <typename T>
  static T high(Twofold<T> value) {
    return value.high;
  }
  static Twofold<Pack> only(Bits lanes, Twofold<Pack> value) {
    return {lanes ? value.high : Pack{}, lanes ? value.low : Pack{}};
  }
  static DoubleDouble pair(DoubleDouble value) { return value; }
  static DoubleDouble total(Twofold<Pack> value) {
    DoubleDouble lanes[kLanes];
    for (Size k = 0; k < kLanes; ++k) lanes[k] = {value.high[k], value.low[k]};
    for (Size half = kLanes / 2; half > 0; half /= 2) {
      for (Size k = 0; k < half; ++k) lanes[k] = lanes[k] + lanes[k + half];
    }
    return lanes[0];
  }
};

template <typename In, typename T = Pack>
using Number = decltype(In::template get<T>({}, 0));

inline void start_residual(const double* h, Size top, Size bottom, Split r,
                           double* size) {
#pragma omp simd
  for (Size i = top; i < bottom; ++i) {
    r.high[i] = h != nullptr ? h[i] : 0;
    size[i] = magnitude(r.high[i]);
  }
  for (Size i = top; r.low != nullptr && i < bottom; ++i) r.low[i] = 0;
}

template <typename In>
[[gnu::flatten]] void residual(const ColumnList& list, ConstSplit x,
                               const double* h, Split r, double* size) {
  const ColumnList A = list;     // a copy, which the stores cannot alias
  constexpr Size kStrip = 2048;  // rows of r and size that stay in the cache
  for (Size top = 0; top < A.rows; top += kStrip) {
    const Size bottom = smaller(top + kStrip, A.rows);
    start_residual(h, top, bottom, r, size);
    in_groups<4>(A.count, [&](Size first, auto width) {
      constexpr int kWidth = width;
      ConstSplit column[kWidth];
      DoubleDouble factor[kWidth];
      for (int k = 0; k < kWidth; ++k) {
        column[k] = A.matrix.from(A.columns[first + k] * A.stride);
        factor[k] = x[A.columns[first + k]];
      }
      const auto subtract = [&](Size i, auto terms) {
        using T = decltype(terms);
        Number<In, T> rest = In::template get<T>(r, i);
        for (int k = 0; k < kWidth; ++k) {
          const Number<In, T> term = In::template get<T>(column[k], i) *
                                     In::template spread<T>(factor[k]);
          rest = rest - term;
          terms += magnitude(In::high(term));
        }
        In::put(r, i, rest);
        store(size + i, terms);
      };
      Size i = top;
      for (; i + kLanes <= bottom; i += kLanes) subtract(i, load(size + i));
      for (; i < bottom; ++i) subtract(i, size[i]);
    });
  }
}

template <typename In, bool with_size>
void dots_as(const ColumnList A, ConstSplit y, Split t, double* size) {
  const Size whole = A.rows - A.rows % kLanes;
  in_groups<4>(A.count, [&](Size first, auto width) {
    constexpr int kWidth = width;
    ConstSplit column[kWidth];
    Number<In> dot[kWidth] = {};
    Pack terms[kWidth] = {};
    for (int k = 0; k < kWidth; ++k) {
      column[k] = A.matrix.from(A.columns[first + k] * A.stride);
    }
    const auto add = [&](Number<In> factor, auto entries) {
      for (int k = 0; k < kWidth; ++k) {
        const Number<In> term = entries(k) * factor;
        dot[k] = dot[k] + term;
        if (with_size) terms[k] += magnitude(In::high(term));
      }
    };
    const auto add_pack = [&](Size i, Number<In> factor) {
      add(factor, [&](int k) { return In::get(column[k], i); });
    };
    for (Size i = 0; i < whole; i += kLanes) add_pack(i, In::get(y, i));
    if (whole == 0) {
      for (Size i = 0; i < A.rows; ++i) {
        add(In::only(lane_numbers() == i, In::spread(y[i])),
            [&](int k) { return In::spread(column[k][i]); });
      }
    } else if (whole < A.rows) {
      // The last pack overlaps the one before; the shared lanes count as 0.
      const Size i = A.rows - kLanes;
      add_pack(i, In::only(lane_numbers() + i >= whole, In::get(y, i)));
    }
    for (int k = 0; k < kWidth; ++k) {
      t.set(A.columns[first + k], In::total(dot[k]));
      if (with_size) size[A.columns[first + k]] = sum(terms[k]);
    }
  });
}

template <typename In>
[[gnu::flatten]] void dots(const ColumnList& A, ConstSplit y, Split t,
                           double* size) {
  size != nullptr ? dots_as<In, true>(A, y, t, size)
                  : dots_as<In, false>(A, y, t, size);
}

template <typename In>
void sparse_residual(const SparseList& list, ConstSplit x, const double* h,
                     Split r, double* size) {
  const SparseList A = list;
  start_residual(h, 0, A.rows, r, size);
  for (Size k = 0; k < A.count; ++k) {
    const Size j = A.columns[k];
    const auto factor = In::template get<double>(x, j);
    for (Size p = A.starts[j]; p < A.starts[j + 1]; ++p) {
      const auto term = In::template get<double>({A.value}, p) * factor;
      In::put(r, A.index[p], In::template get<double>(r, A.index[p]) - term);
      size[A.index[p]] += magnitude(In::high(term));
    }
  }
}

template <typename In>
void sparse_dots(const SparseList& list, ConstSplit y, Split t, double* size) {
  const SparseList A = list;
  for (Size k = 0; k < A.count; ++k) {
    const Size j = A.columns[k];
    Number<In, double> dot{};
    double terms = 0;
    for (Size p = A.starts[j]; p < A.starts[j + 1]; ++p) {
      const auto term = In::template get<double>({A.value}, p) *
                        In::template get<double>(y, A.index[p]);
      dot = dot + term;
      terms += magnitude(In::high(term));
    }
    t.set(j, In::pair(dot));
    if (size != nullptr) size[j] = terms;
  }
}

template <typename In, bool eliminate, bool with_price, bool with_norm>
void sweep_as(const Sweep pass) {
  in_groups<4>(pass.columns, [&](Size first, auto width) {
    constexpr int kWidth = width;
    const Split T = pass.T.from(first * pass.stride);
    Number<In> factor[kWidth] = {};
    Number<In> price[kWidth] = {};
    Pack norm[kWidth] = {};
    for (int k = 0; eliminate && k < kWidth; ++k) {
      factor[k] = In::spread(pass.multiplier[first + k]);
    }
    for (Size i = 0; i < pass.rows; i += kLanes) {
      const auto alpha = eliminate ? In::get(pass.alpha, i) : Number<In>{};
      const auto slope = with_price ? In::get({pass.slope}, i) : Number<In>{};
      const Pack weight = with_norm ? load(pass.weight + i) : Pack{};
      for (int k = 0; k < kWidth; ++k) {
        Number<In> entry = In::get(T, k * pass.stride + i);
        if (eliminate) {
          entry = entry - alpha * factor[k];
          In::put(T, k * pass.stride + i, entry);
        }
        if (with_price) price[k] = price[k] + slope * entry;
        if (with_norm) norm[k] += weight * In::high(entry) * In::high(entry);
      }
    }
    for (int k = 0; k < kWidth; ++k) {
      if (with_price) pass.price.set(first + k, In::total(price[k]));
      if (with_norm) pass.norm[first + k] = sum(norm[k]);
    }
  });
}

// Prices come with norms, and a pass without prices eliminates.
template <typename In>
[[gnu::flatten]] void sweep(const Sweep& pass) {
  if (pass.slope != nullptr) {
    pass.alpha.high != nullptr ? sweep_as<In, true, true, true>(pass)
                               : sweep_as<In, false, true, true>(pass);
  } else {
    pass.weight != nullptr ? sweep_as<In, true, false, true>(pass)
                           : sweep_as<In, true, false, false>(pass);
  }
}

}  // namespace
}  // namespace admm_gat
