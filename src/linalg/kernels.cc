// Compiled once for each instruction set, with KERNEL_SET naming the table.
#include "linalg/kernels.h"

#include "linalg/float_products.h"
#include "linalg/float_simplex.h"
#include "linalg/pack.h"
#include "linalg/products.h"

namespace admm_gat {
namespace {

// It passes no comparison.
template <typename Real>
constexpr Real kNoEntry = static_cast<Real>(__builtin_nan(""));

template <typename Real>
void step(const AdmmColumn<Real>& column) {
  using Reals = PackOf<Real>;
  const AdmmColumn<Real> a = column;  // a copy, which the stores cannot alias
  for (Size l = 0; l < a.size; l += sizeof(Reals) / sizeof(Real)) {
    const auto get = [l](const Real* v) { return load<Reals>(v + l); };
    const Reals inverse_P = load_some(a.inverse_P + l, a.size - l);
    const Reals z_old = get(a.z);
    const Reals x =
        a.tall ? get(a.c) - get(a.w) : z_old - get(a.d) + inverse_P * get(a.w);
    const Reals v = x + (a.relaxation - 1) * (x - z_old) + get(a.d);
    // z = soft(v, slope / (rho P)), kept within its bounds.
    const Reals reach = a.inverse_rho * inverse_P;
    const Reals soft =
        v - smaller(larger(v, reach * get(a.left)), reach * get(a.right));
    const Reals z = smaller(larger(soft, get(a.lower)), get(a.upper));
    const Reals d = v - z;
    const Reals distance = get(a.c) - (z - d);
    store(a.w + l,
          a.tall ? load_some(a.P + l, a.size - l) * distance : distance);
    store(a.z + l, z);
    store(a.d + l, d);
    store(a.r + l, x - z);
    store(a.dz + l, z - z_old);
  }
}

template <typename Real>
void prepare(const AdmmColumn<Real>& column) {
  const AdmmColumn<Real> a = column;
#pragma omp simd
  for (Size l = 0; l < a.size; ++l) {
    const Real distance = a.c[l] - (a.z[l] - a.d[l]);
    a.w[l] = a.tall ? a.P[l] * distance : distance;
  }
}

template <typename Real>
Real mean_below(const Real* v, Size size, Real limit) {
  using Reals = PackOf<Real>;
  constexpr Size kStep = sizeof(Reals) / sizeof(Real);
  Reals total{};
  Reals members{};
  for (Size i = 0; i < size; i += kStep) {
    const Reals value = magnitude(load_some(v + i, size - i, kNoEntry<Real>));
    total += value <= limit ? value : Reals{};
    members += value <= limit ? 1 - Reals{} : Reals{};
  }
  return sum(members) > 0 ? sum(total) / sum(members) : 0;
}

void residual_of_rows(const ColumnList& A, const Size* rows, const double* x,
                      const double* h, double* r) {
  for (Size top = 0; top < A.rows; top += kLanes) {
    const auto gather = [&](const double* column) {
      Pack pack{};
      for (Size k = 0; k < kLanes; ++k) {
        pack[k] = column[rows[smaller(top + k, A.rows - 1)]];
      }
      return pack;
    };
    Twofold<Pack> rest{gather(h), Pack{}};
    for (Size k = 0; k < A.count; ++k) {
      const Size j = A.columns[k];
      rest = rest -
             two_product(gather(A.matrix.high + j * A.stride), broadcast(x[j]));
    }
    for (Size k = 0; k < smaller(kLanes, A.rows - top); ++k) {
      r[top + k] = rest.high[k];
    }
  }
}

void gains(const Costs& costs, const double* x, const double* price,
           const double* unit, double* gain) {
  const Costs c = costs;
  constexpr double kSteep = __builtin_inf();
#pragma omp simd
  for (Size j = 0; j < c.size; ++j) {
    const double left = c.share * c.left[j];
    const double right = c.share * c.right[j];
    const double below =
        x[j] <= c.lower[j] ? -kSteep : (x[j] <= 0 ? left : right);
    const double above =
        x[j] >= c.upper[j] ? kSteep : (x[j] >= 0 ? right : left);
    gain[j] = larger(price[j] - above, below - price[j]) * unit[j];
  }
}

void exit_times(const Edge& edge, Size row_mask, double* key) {
  const Edge e = edge;  // a copy, which the stores cannot alias
  const Pack never = broadcast(kNever);
  Bits row = lane_numbers();
  for (Size i = 0; i < e.rows; i += kLanes, row += kLanes) {
    const Pack fall = e.sign * load(e.alpha + i);
    const Pack value = load(e.value + i);
    const Pack room =
        fall > 0 ? value - load(e.low + i) : load(e.high + i) - value;
    const Pack speed = magnitude(fall);
    const Pack time = speed > e.negligible
                          ? smaller(larger(room, Pack{}) / speed, never)
                          : never;
    store(key + i, reinterpret_cast<Pack>(
                       (reinterpret_cast<Bits>(time) & ~row_mask) | row));
  }
}

void advance(double* value, double step, const double* alpha, Size size) {
  for (Size i = 0; i < size; i += kLanes) {
    store(value + i, load(value + i) - step * load(alpha + i));
  }
}

double minimum(const double* v, Size size) {
  // Two chains, so that each comparison need not wait for the last.
  Pack even = load(v);
  Pack odd = load(v + size - kLanes);
  for (Size i = 0; i + 2 * kLanes <= size; i += 2 * kLanes) {
    even = smaller(even, load(v + i));
    odd = smaller(odd, load(v + i + kLanes));
  }
  return least(smaller(even, odd));
}

Size steepest(const double* price, const double* left, const double* right,
              const double* norm, Size size, double tolerance) {
  Pack best{};
  Pack best_column = broadcast(-1);
  Pack column = __builtin_convertvector(lane_numbers(), Pack);
  for (Size j = 0; j < size; j += kLanes, column += double{kLanes}) {
    const Pack t = load(price + j);
    const Pack gain = larger(t - load(right + j), load(left + j) - t);
    const Pack score = gain > tolerance ? gain * gain / load(norm + j) : Pack{};
    best_column = score > best ? column : best_column;
    best = larger(score, best);
  }
  const double top = -least(-best);
  return static_cast<Size>(
      least(best == top ? best_column : broadcast(kNever)));
}

double nearest_slope(const Sides& s, Size i, double y) {
  const double below = s.share * s.left[i];
  const double above = s.share * s.right[i];
  const double noise = s.noise * s.terms[i];
  return smaller(larger(y, s.r[i] > noise ? above : below),
                 s.r[i] < -noise ? below : above);
}

void take_sides(const Sides& sides, double* y) {
  const Sides s = sides;
#pragma omp simd
  for (Size i = 0; i < s.rows; ++i) y[i] = nearest_slope(s, i, y[i]);
}

Size check_sides(const Sides& sides, const double* y, const double* skip,
                 double* miss) {
  const Sides s = sides;
  Size misses = 0;
#pragma omp simd reduction(+ : misses)
  for (Size i = 0; i < s.rows; ++i) {
    const bool wrong = magnitude(nearest_slope(s, i, y[i]) - y[i]) > skip[i];
    miss[i] = wrong ? 1 : 0;
    misses += wrong ? 1 : 0;
  }
  return misses;
}

RowSums sum_rows(const Rows& rows, double rounding) {
  const Rows a = rows;
  Pack cost{};
  Pack misfit{};
  Pack data{};
  Pack size{};
  Pack model{};
  Pack slack{};
  Pack outside{};
  for (Size i = 0; i < a.rows; i += kLanes) {
    const auto get = [&](const double* v) {
      return load_some(v + i, a.rows - i);
    };
    const Pack left = get(a.left);
    const Pack right = get(a.right);
    const Pack r = get(a.r);
    const Pack y = get(a.y);
    const Pack terms = get(a.terms);
    const Pack h = magnitude(get(a.h));
    const Pack w = (right - left) / 2;
    const Pack error = a.error * terms;
    cost += larger(left * r, right * r);
    misfit += w * magnitude(r);
    data += w * h;
    size += w * terms;
    model += w * larger((1 - rounding) * terms - h, Pack{});
    slack += larger(
        Pack{}, larger((right - y) * (r + error), (left - y) * (r - error)));
    outside += larger(Pack{}, larger(y - right, left - y));
    store(a.weighted_terms + i, w * terms);
  }
  return {sum(cost),  sum(misfit), sum(data),   sum(size),
          sum(model), sum(slack),  sum(outside)};
}

double sum_of_squares(const double* a, const double* b, Size size) {
  Pack total{};
  for (Size i = 0; i < size; i += kLanes) {
    const Pack term = load_some(a + i, size - i) * load_some(b + i, size - i);
    total += term * term;
  }
  return sum(total);
}

Size count_below(const double* v, Size size, double limit) {
  Bits members{};
  for (Size i = 0; i < size; i += kLanes) {
    members -= load_some(v + i, size - i, kNoEntry<double>) <= limit;
  }
  return sum(members);
}

}  // namespace

extern const Kernels KERNEL_SET;
const Kernels KERNEL_SET = {
    kPackBytes == 64 ? "avx512" : (kPackBytes == 32 ? "avx2" : "baseline"),
    {step<float>, prepare<float>, mean_below<float>},
    {step<double>, prepare<double>, mean_below<double>},
    {residual<InDouble>, dots<InDouble>, sweep<InDouble>,
     sparse_residual<InDouble>, sparse_dots<InDouble>},
    {residual<InDoubleDouble>, dots<InDoubleDouble>, sweep<InDoubleDouble>,
     sparse_residual<InDoubleDouble>, sparse_dots<InDoubleDouble>},
    kPackBytes == 64 ? multiply_floats : nullptr,
    solve_floats,
    residual_of_rows,
    gains,
    exit_times,
    advance,
    minimum,
    steepest,
    take_sides,
    check_sides,
    sum_rows,
    sum_of_squares,
    count_below};

}  // namespace admm_gat
