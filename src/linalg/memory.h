// Refuses what would not fit in memory, before the system ends the process.
#pragma once

#include "platform/platform.h"

namespace admm_gat {

struct TooLarge {
  const char* what;
  double bytes, available;
};

inline void require_memory(const char* what, double bytes) {
  // To ask takes longer than a small problem.
  if (bytes < 1 << 26) return;
  const double available = platform::available_memory();
  if (bytes > available) throw TooLarge{what, bytes, available};
}

}  // namespace admm_gat
