#include "linalg/memory.h"

#include <cstdint>
#include <cstdlib>

#ifdef ADMM_GAT_HUGE_PAGES
#include <sys/mman.h>

namespace {
constexpr std::size_t kHugePage = std::size_t{1} << 21;
}  // namespace

void admm_gat::prefer_huge_pages(void* data, std::size_t bytes) {
  const std::size_t skip = -reinterpret_cast<std::uintptr_t>(data) % kHugePage;
  if (bytes < skip + kHugePage) return;
  madvise(static_cast<char*>(data) + skip,
          (bytes - skip) / kHugePage * kHugePage, MADV_HUGEPAGE);
}

// Eigen takes no allocator, so the linker's --wrap sends this package's own
// calls of malloc here. Those of Octave are not affected.
// NOLINTBEGIN(bugprone-reserved-identifier,readability-identifier-naming)
extern "C" void* __real_malloc(std::size_t bytes);

extern "C" [[gnu::visibility("hidden")]] void* __wrap_malloc(
    std::size_t bytes) {
  const std::size_t whole = (bytes + kHugePage - 1) / kHugePage * kHugePage;
  if (bytes < kHugePage / 2 || whole < bytes) return __real_malloc(bytes);
  void* const data = std::aligned_alloc(kHugePage, whole);
  if (data != nullptr) admm_gat::prefer_huge_pages(data, whole);
  return data;
}
// NOLINTEND(bugprone-reserved-identifier,readability-identifier-naming)

#else

void admm_gat::prefer_huge_pages(void* /*data*/, std::size_t /*bytes*/) {}

#endif
