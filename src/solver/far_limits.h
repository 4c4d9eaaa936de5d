// The limits of inequalities that stand for none, such as 1e30 or realmax.
#pragma once

#include "model/design.h"

namespace admm_gat {

// Such a limit would swamp or overflow the rest. One that is so far beyond all
// other data cannot bind within the limit on the condition number, so it is
// only checked at the end.
class FarLimits {
 public:
  // Takes them out of the column.
  void lift(const Design& design, Column& column);
  bool hold_at(const Design& design, const VectorXd& X) const;

 private:
  double least_ = kInf;  // of those lifted, scaled
};

}  // namespace admm_gat
