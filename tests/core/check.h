// The few lines that the tests of the core need of a framework.
#pragma once

#include <cstdio>

inline int failures = 0;

inline void check(bool holds, const char* claim) {
  if (holds) return;
  std::printf("failed: %s\n", claim);
  ++failures;
}
