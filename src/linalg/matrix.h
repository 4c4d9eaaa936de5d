// Names for the dense types that the core passes around.
#pragma once

#include <Eigen/Core>
#include <limits>
#include <vector>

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

// A column within this share of its length from others depends on them.
inline constexpr double kDependent = 1e-10;

template <typename T>
Index count(const std::vector<T>& list) {
  return static_cast<Index>(list.size());
}

// Makes room for `size` entries. Work space only grows, so that a thread stops
// allocating once it has seen a few columns.
template <typename Vector>
void reserve(Vector& vector, Index size) {
  if (vector.size() < size) vector.conservativeResize(size + size / 4);
}

}  // namespace admm_gat
