#include "linalg/equilibrate.h"

#include "linalg/crew.h"
#include "linalg/statistics.h"

namespace admm_gat {
namespace {

// Columns whose lengths are within this factor hide no row from the first pass.
constexpr double kLikeLengths = 1e3;

// A row that is scaled down weighs that much more. Beyond this spread, the
// others would be lost beside it even in double-double.
constexpr double kMostRowSpread = 1e22;

// The lengths of the rows, and then of the columns. Zero ones have length 0.
struct Lengths {
  VectorXd rows, columns;
};

double inverse(double length) { return length > 0 ? 1 / divisor(length) : 0; }

// A step of Sinkhorn's method, from these lengths of the columns.
Lengths balance(ConstView<double> A, const VectorXd& columns) {
  constexpr Index kStrip = 1024;  // rows, which serve both passes
  const VectorXd unit = columns.unaryExpr(&inverse);
  Lengths next{VectorXd::Zero(A.rows()), VectorXd::Zero(A.cols())};
  MatrixXd squares(A.cols(), 1 + A.rows() / kStrip);
  squares.rightCols(1).setZero();
  in_parts(A.rows(), kStrip, [&](Index top, Index size) {
    const auto strip = A.middleRows(top, size);
    auto length = next.rows.segment(top, size);
    for (Index j = 0; j < A.cols(); ++j) {
      length += (strip.col(j) * unit[j]).cwiseAbs2();
    }
    length = length.cwiseSqrt();
    VectorXd scale = length.cwiseInverse();
    for (Index i = 0; i < size; ++i) {
      if (is_safe_norm(length[i])) continue;
      length[i] = safe_norm(strip.row(i).transpose().cwiseProduct(unit));
      scale[i] = 1 / divisor(length[i]);
    }
    for (Index j = 0; j < A.cols(); ++j) {
      squares(j, top / kStrip) =
          kernels().sum_of_squares(strip.col(j).data(), scale.data(), size);
    }
  });
  next.columns = squares.rowwise().sum();
  for (Index j = 0; j < A.cols(); ++j) {
    const double length = std::sqrt(next.columns[j]);
    next.columns[j] =
        is_safe_norm(length)
            ? length
            : safe_norm(A.col(j).cwiseQuotient(next.rows.unaryExpr(&divisor)));
  }
  return next;
}

// The 2-norm of a column, with each entry times factor(row).
template <typename Factor>
double length_of(const Sparse& A, Index j, Factor factor) {
  double squares = 0;
  A.for_each(j, [&](Index i, double entry) {
    squares += std::pow(entry * factor(i), 2);
  });
  if (is_safe_norm(std::sqrt(squares))) return std::sqrt(squares);
  double length = 0;
  A.for_each(j, [&](Index i, double entry) {
    length = std::hypot(length, entry * factor(i));
  });
  return length;
}

Lengths balance(const Sparse& A, const VectorXd& columns) {
  Lengths next{VectorXd::Zero(A.rows), VectorXd(A.columns())};
  for (Index j = 0; j < A.columns(); ++j) {
    const double unit = inverse(columns[j]);
    A.for_each(j, [&](Index i, double entry) {
      next.rows[i] = lengthened(next.rows[i], entry * unit);
    });
  }
  const VectorXd scale = next.rows.unaryExpr(&divisor).cwiseInverse();
  for (Index j = 0; j < A.columns(); ++j) {
    next.columns[j] = length_of(A, j, [&](Index i) { return scale[i]; });
  }
  return next;
}

// True if the lengths that are not zero are within this factor of each other.
bool are_within(const VectorXd& lengths, double factor) {
  return lengths.size() == 0 ||
         lengths.maxCoeff() <=
             factor * (lengths.array() > 0).select(lengths, kInf).minCoeff();
}

// What Sinkhorn's method descends on: the less, the more even the matrix.
double potential(const Lengths& lengths) {
  const auto mean_log = [](const VectorXd& v) {
    return (v.array() > 0).select(v.array().log(), 0).sum() /
           static_cast<double>((v.array() > 0).count());
  };
  return mean_log(lengths.rows) + mean_log(lengths.columns);
}

// A huge entry may be due to the unit of its column or to that of its row, and
// the method is slow to correct a wrong first guess. So both are tried.
template <typename Matrix>
VectorXd from_lengths(const Matrix& A, const VectorXd& first, Index leading) {
  Lengths best = balance(A, first);
  if (!are_within(first, kLikeLengths)) {
    Lengths by_rows =
        balance(A, balance(A, VectorXd::Ones(first.size())).columns);
    if (potential(by_rows) < potential(best) &&
        are_within(by_rows.rows.head(leading), kMostRowSpread)) {
      best = std::move(by_rows);
    }
  }
  VectorXd scale(first.size() + best.rows.size());
  scale << best.columns.unaryExpr([](double length) {
    return length < kHugeLength ? divisor(length) : kHugeLength;
  }),
      best.rows.unaryExpr(&divisor).cwiseInverse();
  return scale;
}

}  // namespace

VectorXd equilibrate(ConstView<double> A, Index leading) {
  VectorXd first(A.cols());
  in_parts(A.cols(), 1 + 65536 / (1 + A.rows()), [&](Index left, Index width) {
    for (Index j = left; j < left + width; ++j) {
      first[j] = safe_norm(A.col(j).head(leading));
    }
  });
  return from_lengths(A, first, leading);
}

VectorXd equilibrate(const Sparse& A, Index leading) {
  VectorXd first(A.columns());
  for (Index j = 0; j < A.columns(); ++j) {
    first[j] = length_of(A, j, [&](Index i) { return i < leading ? 1 : 0; });
  }
  return from_lengths(A, first, leading);
}

}  // namespace admm_gat
