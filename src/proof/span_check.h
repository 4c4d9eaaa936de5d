// Checks against G itself that columns lie in the span of others.
#pragma once

#include "proof/gram.h"

namespace admm_gat {

class SpanCheck {
 public:
  // The span is that of the kept columns of `gram`. A column may be the share
  // `dependence` of its length away from it.
  SpanCheck(const Design& design, const Flags& rows_in_use, Gram& gram,
            double dependence);

  // Those of these unknowns for which it cannot be shown, in order.
  Indices outside(const Indices& unknowns);

 private:
  // For each component, with the rows as given and with the rows scaled.
  using Lengths = Eigen::Array2Xd;

  void find_components(const Indices& members);
  void check(const Indices& round, Indices& failed);
  Lengths measure(const Indices& round);

  const Design& design_;
  const Flags& in_use_;
  Gram& gram_;
  const double dependence_;
  const Indices kept_;
  const VectorXd scale_;
  Indices rows_;       // that the columns reach
  Indices component_;  // of each variable, from 0 up to components_
  Index components_ = 0;
  VectorXd x_, x_low_, r_, r_low_, size_;
};

}  // namespace admm_gat
