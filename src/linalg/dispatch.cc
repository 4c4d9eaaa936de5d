// Chooses the kernels for this processor.
#include <cstdlib>
#include <string_view>

#include "linalg/kernels.h"

namespace admm_gat {

extern const Kernels kernels_baseline;
extern const Kernels kernels_avx2;
extern const Kernels kernels_avx512;

namespace {

// ADMM_GAT_KERNELS=avx2 or baseline holds the choice down, for the same bits
// on every host of a mixed cluster.
const Kernels& choose() {
#ifdef ADMM_GAT_X86
  const char* setting = std::getenv("ADMM_GAT_KERNELS");
  const std::string_view most = setting != nullptr ? setting : "";
  if (most != "baseline" && __builtin_cpu_supports("avx2") &&
      __builtin_cpu_supports("fma")) {
    const bool wide = most != "avx2" && __builtin_cpu_supports("avx512f") &&
                      __builtin_cpu_supports("avx512dq") &&
                      __builtin_cpu_supports("avx512vl");
    return wide ? kernels_avx512 : kernels_avx2;
  }
#endif
  return kernels_baseline;
}

}  // namespace

const Kernels& kernels() {
  static const Kernels& chosen = choose();
  return chosen;
}

const Products& products(Arithmetic arithmetic) {
  return arithmetic == Arithmetic::kDouble ? kernels().in_double
                                           : kernels().in_double_double;
}

template <>
const AdmmKernels<float>& admm_kernels<float>() {
  return kernels().admm_float;
}

template <>
const AdmmKernels<double>& admm_kernels<double>() {
  return kernels().admm_double;
}

}  // namespace admm_gat
