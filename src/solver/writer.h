// Puts the answer for one column into the caller's arrays, and counts it.
#pragma once

#include "proof/judge.h"

namespace admm_gat {

class Writer {
 public:
  Writer(const Problem& problem, const Outputs& outputs)
      : problem_(problem), outputs_(outputs) {}

  // The y and the basis of the point are changed to those that the user gets.
  // `position` counts the columns of all pages.
  void write(Index position, Flag flag, const Finding& finding,
             const Column& column, Point& point, Index pivots);

  const Tally& tally() const { return tally_; }

 private:
  const Problem& problem_;
  const Outputs& outputs_;
  Tally tally_;
};

}  // namespace admm_gat
