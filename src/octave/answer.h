// X and `info`: Octave's arrays, which the core fills in place.
#pragma once

#include <optional>

#include "model/problem.h"
#include "model/result.h"
#include "octave/caller.h"

namespace admm_gat {

// The iterates of every column, and the values of P on every page.
struct History {
  std::vector<std::vector<Iterate>> columns;
  std::vector<std::vector<VectorXd>> P;

  // info.history, or [] if nothing was asked for.
  octave_value as_struct(Index P_size) const;
};

// The fields of `info` that admm_gat has too.
struct CommonInfo {
  CommonInfo(Index dual_size, Index P_size, Index columns, Index pages,
             bool with_history);

  void point_to(Outputs& outputs);
  octave_scalar_map as_struct(const std::string& message, double seconds) const;

  NDArray exitflag, objective, gap, dual, iterations, pivots, rho, P;
  History history;
};

class Answer {
 public:
  // Without `info`, nothing but X takes any memory.
  Answer(const Problem& problem, bool with_info, bool with_history);

  const Outputs& outputs() const { return outputs_; }
  octave_value_list values(const std::string& message, double seconds) const;

 private:
  bool single_;
  NDArray x_;
  FloatNDArray x_single_;
  std::optional<CommonInfo> info_;
  boolNDArray basis_;
  Outputs outputs_;
};

}  // namespace admm_gat
