// Names for the dense types that the core passes around.
#pragma once

#include <Eigen/Core>
#include <cstdint>
#include <cstring>
#include <limits>
#include <numeric>
#include <utility>
#include <vector>

#include "linalg/double_double.h"

#if !EIGEN_VERSION_AT_LEAST(3, 3, 7)
#error "admm-gat needs Eigen 3.3.7 or later"
#endif

namespace admm_gat {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

template <typename Real>
using Mat = Eigen::Matrix<Real, Eigen::Dynamic, Eigen::Dynamic>;
template <typename Real>
using Vec = Eigen::Matrix<Real, Eigen::Dynamic, 1>;
template <typename Real>
using View = Eigen::Ref<Mat<Real>>;
template <typename Real>
using ConstView = Eigen::Ref<const Mat<Real>>;

using Indices = std::vector<Index>;
using Flags = Eigen::Array<bool, Eigen::Dynamic, 1>;

inline constexpr double kInf = std::numeric_limits<double>::infinity();
inline constexpr double kNaN = std::numeric_limits<double>::quiet_NaN();
inline constexpr double kEps = std::numeric_limits<double>::epsilon();
inline constexpr double kLargest = std::numeric_limits<double>::max();
inline constexpr double kSmallest = std::numeric_limits<double>::min();

// The relative error of one operation. That of pairs is 16 times the square of
// a double's.
constexpr double unit_roundoff(Arithmetic arithmetic) {
  return arithmetic == Arithmetic::kDouble ? 0x1p-53 : 0x1p-102;
}

// The greatest power of two up to a normal, positive value. To scale by it is
// exact.
inline double power_of_two(double value) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &value, sizeof value);
  bits &= ~std::uint64_t{0} << (std::numeric_limits<double>::digits - 1);
  std::memcpy(&value, &bits, sizeof value);
  return value;
}

// A vector and its low parts, of which there may be none.
inline Split split(VectorXd& high, VectorXd& low) {
  return {high.data(), low.size() > 0 ? low.data() : nullptr};
}
inline ConstSplit split(const VectorXd& high, const VectorXd& low) {
  return {high.data(), low.size() > 0 ? low.data() : nullptr};
}

template <typename T>
Index count(const std::vector<T>& list) {
  return static_cast<Index>(list.size());
}

inline Indices first_numbers(Index size) {
  Indices numbers(size);
  std::iota(numbers.begin(), numbers.end(), 0);
  return numbers;
}

// Makes room for `size` entries. Work space only grows, so that a thread stops
// allocating once it has seen a few columns.
template <typename Vector>
void reserve(Vector& vector, Index size) {
  if (vector.size() < size) vector.conservativeResize(size + size / 4);
}

}  // namespace admm_gat
