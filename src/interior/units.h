// The units in which the interior point method and its finish work.
#pragma once

#include "model/design.h"
#include "model/result.h"

namespace admm_gat {

// They are powers of two, so that to use them is exact. A constraint must hold
// to a share of its own terms, however small, so they also make room for an h
// that spans the whole range of a double.
struct Units {
  Units() = default;
  Units(const Design& design, const Column& column);

  // Takes x and y, in doubles, from these units to those of the user.
  void to_user(Point& point) const;

  VectorXd scale;  // Design::exact_scale
  // A variable is multiplied by scale * primal, and a slope by dual / scale.
  double primal = 1, dual = 1;

  // In these units: the least and the largest h of a constraint that is not
  // zero, or else the typical h; and the least slope that is not zero.
  double least_size = 1, largest_size = 1, least_slope = 1;
};

}  // namespace admm_gat
