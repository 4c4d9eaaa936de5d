// The breakpoints along an edge, in the order in which they are met.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>

#include "linalg/kernels.h"
#include "linalg/matrix.h"

namespace admm_gat {

// A tournament with a wide fan-out. Most line searches pass only a few
// breakpoints, so a vector pass for each beats building a heap. A key is a step
// length with the row in its last bits, so the least key also names its row.
class Breakpoints {
 public:
  // The rows from `height` on are padding, to which overflow can spread.
  void start(const Edge& edge, Index height) {
    row_mask_ = kPadding - 1;
    while (row_mask_ < edge.rows - 1) row_mask_ = 2 * row_mask_ + 1;
    size_[0] = edge.rows;
    reserve(keys_[0], edge.rows);
    kernels_.exit_times(edge, row_mask_, keys_[0].data());
    keys_[0].segment(height, edge.rows - height).setConstant(kInf);
    for (top_ = 0; size_[top_] > kFan; ++top_) {
      const Index groups = (size_[top_] + kFan - 1) / kFan;
      size_[top_ + 1] = (groups + kPadding - 1) / kPadding * kPadding;
      reserve(keys_[top_ + 1], size_[top_ + 1]);
      keys_[top_ + 1].head(size_[top_ + 1]).setConstant(kInf);
      for (Index group = 0; group < groups; ++group) replay(top_, group);
    }
  }

  // The row with the next breakpoint, or -1 if there is none.
  Index next() const {
    const double key = kernels_.minimum(keys_[top_].data(), size_[top_]);
    return key < kNever / 2 ? bits(key) & row_mask_ : -1;
  }

  // Gives a row its next breakpoint.
  void postpone(Index row, double time) {
    const std::int64_t key =
        (bits(time < kNever ? time : kNever) & ~row_mask_) | row;
    std::memcpy(&keys_[0][row], &key, sizeof key);
    for (int level = 0; level < top_; ++level) replay(level, row /= kFan);
  }

 private:
  static constexpr Index kFan = 256;
  static constexpr int kLevels = 4;  // for 2^32 rows

  static std::int64_t bits(double key) {
    std::int64_t pattern = 0;
    std::memcpy(&pattern, &key, sizeof key);
    return pattern;
  }

  void replay(int level, Index group) {
    const Index first = group * kFan;
    keys_[level + 1][group] = kernels_.minimum(
        &keys_[level][first], std::min(kFan, size_[level] - first));
  }

  const Kernels& kernels_ = kernels();
  std::array<VectorXd, kLevels> keys_;
  std::array<Index, kLevels> size_{};
  int top_ = 0;
  Index row_mask_ = 0;
};

}  // namespace admm_gat
