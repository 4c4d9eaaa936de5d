#include "interior/units.h"

#include "linalg/statistics.h"

namespace admm_gat {
namespace {

// The least and the largest magnitude that is not zero, or else `otherwise`.
template <typename Expression>
std::pair<double, double> range_of(const Expression& v, double otherwise) {
  const double largest = v.template lpNorm<Eigen::Infinity>();
  if (!(largest > 0 && largest < kInf)) return {otherwise, otherwise};
  return {(v.array() != 0).select(v.cwiseAbs(), kInf).minCoeff(), largest};
}

}  // namespace

Units::Units(const Design& design, const Column& column)
    : scale(design.exact_scale()) {
  const VectorXd h = column.h.cwiseProduct(scale.tail(column.rows()));
  const auto [least, largest] =
      range_of(h.tail(column.rows() - column.first_constraint()),
               divisor(typical_size(h.data(), h.size())));
  const auto [flattest, steepest] =
      range_of((column.right - column.left).cwiseQuotient(scale), 1);
  const auto inverse_middle = [](double a, double b) {
    return 1 / power_of_two(divisor(std::sqrt(a) * std::sqrt(b)));
  };
  primal = inverse_middle(least, largest);
  least_size = least * primal;
  largest_size = largest * primal;
  // A price falls to the product of the least pair over the largest variable.
  dual = inverse_middle(flattest, steepest) *
         power_of_two(divisor(std::sqrt(largest_size)));
  least_slope = flattest * dual;
}

void Units::to_user(Point& point) const {
  point.x = point.x.cwiseQuotient(scale.head(point.x.size())) / primal;
  point.y = point.y.cwiseProduct(scale.tail(point.y.size())) / dual;
  point.x_low = point.y_low = VectorXd();
  point.has_basis = false;
}

}  // namespace admm_gat
