// A DoubleDouble as a scalar of Eigen's.
#pragma once

#include <cmath>

#include "linalg/matrix.h"
#include "linalg/watch.h"

namespace admm_gat {

// It has what a sparse L D L' asks for, and no more.
class Precise {
 public:
  Precise() = default;
  Precise(double value) : value_{value, 0} {}  // NOLINT(*-explicit-*)
  explicit operator double() const { return value_.high + value_.low; }

  friend Precise operator+(Precise a, Precise b) {
    return Precise(a.value_ + b.value_);
  }
  friend Precise operator-(Precise a) { return Precise(0) - a; }
  friend Precise operator-(Precise a, Precise b) {
    return Precise(a.value_ - b.value_);
  }
  friend Precise operator*(Precise a, Precise b) {
    return Precise(a.value_ * b.value_);
  }
  friend Precise operator/(Precise a, Precise b) {
    return Precise(a.value_ / b.value_);
  }
  Precise& operator+=(Precise b) { return *this = *this + b; }
  Precise& operator-=(Precise b) { return *this = *this - b; }
  Precise& operator/=(Precise b) { return *this = *this / b; }

  // Eigen compares each pivot with zero, and that is the one place where its
  // factorisation, which can take minutes, can be stopped.
  static inline thread_local Watch* watch = nullptr;

  friend bool operator==(Precise a, Precise b) {
    if (watch != nullptr) watch->check();
    return a.value_.high == b.value_.high && a.value_.low == b.value_.low;
  }
  friend bool operator!=(Precise a, Precise b) { return !(a == b); }
  friend bool operator<=(Precise a, Precise b) {
    return (a - b).value_.high <= 0;
  }

  // Eigen names it, but takes no root in an L D L'.
  friend Precise sqrt(Precise a) { return std::sqrt(a.value_.high); }

 private:
  explicit Precise(DoubleDouble value) : value_(value) {}

  DoubleDouble value_{0, 0};
};

}  // namespace admm_gat

template <>
struct Eigen::NumTraits<admm_gat::Precise>
    : GenericNumTraits<admm_gat::Precise> {
  enum { IsInteger = 0, IsSigned = 1, RequireInitialization = 1 };
};
