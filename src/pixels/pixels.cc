#include "pixels/pixels.h"

#include <algorithm>

#include "linalg/crew.h"
#include "linalg/kernels.h"

namespace admm_gat::pixels {
namespace {

constexpr Index kPixelsInPart = 64;
// The median of the sizes of normal numbers.
constexpr double kMedianSize = 0.6744897501960817;
// A perfect fit is a degenerate problem, so this share of a residual always
// stays.
constexpr double kLeastRest = 0.01;

// A matrix with few columns, by the kernels.
class Basis {
 public:
  explicit Basis(In A)
      : A_(A), all_(first_numbers(A.cols())), size_(A.rows()) {}

  // rest = h - A x, where a null h is zero.
  void subtract(const double* h, const double* x, double* rest) {
    products().residual(list(), {x}, h, {rest}, size_.data());
  }
  // x = A' h
  void project(const double* h, double* x) const {
    products().dots(list(), {h}, {x}, nullptr);
  }

 private:
  ColumnList list() const {
    return {{A_.data()}, A_.rows(), A_.rows(), all_.data(), count(all_)};
  }

  In A_;
  Indices all_;
  VectorXd size_;
};

// Calls visit(pixel, weighted fit, weighted residual, its spike limit). Each
// part has a visitor of its own, from `make`.
template <typename Make>
void for_each_residual(const Fit& fit, Make make) {
  in_parts(fit.H.cols(), kPixelsInPart, [&](Index first, Index size) {
    auto visit = make();
    Basis A(fit.A);
    VectorXd model(fit.H.rows());
    VectorXd residual;
    VectorXd work;
    for (Index k = first; k < first + size; ++k) {
      A.subtract(nullptr, fit.X.col(k).data(), model.data());
      if (fit.background.size() > 0) model -= fit.background.col(k);
      model = -model.cwiseProduct(fit.weights.col(0));
      residual = fit.H.col(k).cwiseProduct(fit.weights.col(0)) - model;
      visit(k, model, residual, spike_limit(residual, fit.spike, work));
    }
  });
}

// Sets `v` to `otherwise` where the residual is a spike, and counts those.
Index replace_spikes(const VectorXd& residual, double limit,
                     const double* otherwise, double* v) {
  double spikes = 0;
  const double* const r = residual.data();
#pragma omp simd reduction(+ : spikes)
  for (Index i = 0; i < residual.size(); ++i) {
    const double kept = v[i];
    const double other = otherwise[i];
    v[i] = std::abs(r[i]) <= limit ? kept : other;
    spikes += std::abs(r[i]) <= limit ? 0 : 1;
  }
  return static_cast<Index>(spikes);
}

}  // namespace

double spike_limit(const Eigen::Ref<const VectorXd>& residual, double spike,
                   VectorXd& work) {
  work = residual.cwiseAbs();
  const auto count_below = [&](double limit) {
    return kernels().count_below(work.data(), work.size(), limit);
  };
  const Index known = count_below(kInf);
  const Index middle = (known + 1) / 2;
  if (known - count_below(spike) <= 1 || count_below(kMedianSize) >= middle) {
    return spike;
  }
  double* const end =
      std::remove_if(work.data(), work.data() + work.size(),
                     [](double size) { return std::isnan(size); });
  std::nth_element(work.data(), work.data() + middle - 1, end);
  return spike * work[middle - 1] / kMedianSize;
}

template <typename Stored>
void load(const Stored* stored, In used, In fills, Out H, Out range) {
  in_parts(H.cols(), kPixelsInPart, [&](Index first, Index size) {
    Eigen::Array<double, kPixelsInPart, 1> values, low, high;
    low.setConstant(kInf);
    high.setConstant(-kInf);
    values.setZero();
    for (Index band = 0; band < H.rows(); ++band) {
      const Stored* const from = stored + band * H.cols() + first;
      for (Index k = 0; k < size; ++k) values[k] = from[k];
      if (used(band, 0) == 0) values.setConstant(kNaN);
      for (Index f = 0; f < fills.size(); ++f) {
        const double fill = fills.data()[f];
        for (Index k = 0; k < size; ++k) {
          values[k] = values[k] == fill ? kNaN : values[k];
        }
      }
#pragma omp simd
      for (Index k = 0; k < size; ++k) {
        low[k] = values[k] < low[k] ? values[k] : low[k];
        high[k] = values[k] > high[k] ? values[k] : high[k];
      }
      H.row(band).segment(first, size) = values.head(size);
    }
    for (Index k = 0; k < size; ++k) {
      range(0, first + k) = low[k] <= high[k] ? low[k] : kNaN;
      range(1, first + k) = low[k] <= high[k] ? high[k] : kNaN;
    }
  });
}

template void load(const float*, In, In, Out, Out);
template void load(const double*, In, In, Out, Out);

void sum_light(In H, Out sums) {
  for (Index k = 0; k < H.cols(); ++k) {
    const double* const h = H.col(k).data();
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (Index i = 0; i < H.rows(); ++i) sum += h[i] > 0 ? h[i] : 0;
    sums(0, k) = sum;
  }
}

void remove_spikes(In H, In weights, In U, double spike, int passes, Out E) {
  in_parts(H.cols(), kPixelsInPart, [&](Index first, Index size) {
    Basis basis(U);
    VectorXd x(U.cols());
    VectorXd seen;
    VectorXd residual(H.rows());
    VectorXd fit;
    VectorXd work;
    for (Index k = first; k < first + size; ++k) {
      seen = H.col(k).cwiseProduct(weights.col(0));
      auto e = E.col(k);
      e = seen.array().isNaN().select(0, seen);
      for (int pass = 0; pass < passes; ++pass) {
        basis.project(e.data(), x.data());
        basis.subtract(e.data(), x.data(), residual.data());
        fit = e - residual;
        residual = seen - fit;
        e = seen;
        const double limit = spike_limit(residual, spike, work);
        if (replace_spikes(residual, limit, fit.data(), e.data()) == 0) break;
      }
    }
  });
}

void split(const Fit& fit, In trust, In Q, double variance, Out inside,
           Out rest) {
  const VectorXd zeros = VectorXd::Zero(fit.H.rows());
  const VectorXd unweighted = fit.weights.col(0).cwiseInverse();
  for_each_residual(fit, [&] {
    return [&, basis = Basis(Q)](Index k, const VectorXd&, VectorXd& residual,
                                 double limit) mutable {
      const Index spikes =
          replace_spikes(residual, limit, zeros.data(), residual.data());
      if (trust.size() > 0) residual.array() *= trust.col(k).array();
      auto left = rest.col(k);
      basis.project(residual.data(), inside.col(k).data());
      basis.subtract(residual.data(), inside.col(k).data(), left.data());
      const double expected =
          variance * static_cast<double>(left.size() - spikes);
      const double share =
          1 - expected / std::max(left.squaredNorm(), kSmallest);
      left = std::max(share, kLeastRest) * left.cwiseProduct(unweighted);
      if (fit.background.size() > 0) left += fit.background.col(k);
    };
  });
}

void sum_misfit(const Fit& fit, In noise, Out sums) {
  const VectorXd weighted_noise = noise.col(0).cwiseProduct(fit.weights.col(0));
  for_each_residual(fit, [&] {
    return [&](Index k, const VectorXd& model, const VectorXd& residual,
               double limit) {
      const double* const h = fit.H.col(k).data();
      double left = 0;
      double named = 0;
      double expected = 0;
#pragma omp simd reduction(+ : left, named, expected)
      for (Index i = 0; i < residual.size(); ++i) {
        // NOLINTNEXTLINE(misc-redundant-expression)
        const double known = h[i] == h[i] ? 1 : 0;
        const double size = std::abs(residual.data()[i]);
        left += known * (size < limit ? size : limit);
        named += known * std::abs(model.data()[i]);
        expected += known * weighted_noise.data()[i];
      }
      sums.col(k) << left, named, expected;
    };
  });
}

}  // namespace admm_gat::pixels
