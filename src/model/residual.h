// r = h - G x, and the size of the terms of which it is the difference.
#pragma once

#include "model/design.h"

namespace admm_gat {

class Residual {
 public:
  explicit Residual(Index rows) : r(rows), size(rows) {}

  void compute(const Design& design, const VectorXd& h, ConstSplit x,
               Arithmetic arithmetic = Arithmetic::kDouble) {
    subtract(design, h.data(), x, arithmetic);
  }
  // The same for h = 0: how r changes along x.
  void compute_change(const Design& design, ConstSplit x,
                      Arithmetic arithmetic) {
    subtract(design, nullptr, x, arithmetic);
  }

  // The most products in one row.
  Index terms() const { return terms_; }

  VectorXd r;     // rounded to doubles
  VectorXd size;  // |h| + |G| |x|

 private:
  void subtract(const Design& design, const double* h, ConstSplit x,
                Arithmetic arithmetic) {
    nonzero_.clear();
    for (Index j = 0; j < design.unknowns(); ++j) {
      if (x.high[j] != 0) nonzero_.push_back(j);
    }
    Split out{r.data()};
    if (arithmetic == Arithmetic::kDoubleDouble) {
      low_.resize(r.size());
      out.low = low_.data();
    }
    design.residual(nonzero_, x, h, out, size.data(), arithmetic);
    terms_ = std::min(count(nonzero_), design.longest_row());
  }

  Indices nonzero_;
  Index terms_ = 0;
  VectorXd low_;
};

}  // namespace admm_gat
