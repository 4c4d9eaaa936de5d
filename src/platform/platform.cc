#include "platform/platform.h"

#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <fstream>
#include <limits>

#ifdef _WIN32
#include <windows.h>
// This one needs that one.
#include <psapi.h>

#include <vector>
#else
#include <dlfcn.h>
#include <sys/mman.h>
#endif

namespace admm_gat::platform {
namespace {

// Of one group, in version 2 of the files or in version 1. Without a limit they
// hold "max" or -1.
std::optional<double> quota_of(const std::string& folder) {
  double time = 0;
  double period = 0;
  if (!(std::ifstream(folder + "/cpu.max") >> time >> period)) {
    std::ifstream(folder + "/cpu.cfs_quota_us") >> time;
    std::ifstream(folder + "/cpu.cfs_period_us") >> period;
  }
  if (time > 0 && period > 0) return time / period;
  return std::nullopt;
}

// The number after `key` in a file of such pairs.
std::optional<double> entry_of(const std::string& file,
                               const std::string& key) {
  std::ifstream words(file);
  double value = 0;
  for (std::string word; words >> word;) {
    if (word == key && words >> value) return value;
  }
  return std::nullopt;
}

// What one group's limit leaves. Files that it has cached can make room,
// but not those of a tmpfs, which count as shared memory.
std::optional<double> room_of(const std::string& folder) {
  double limit = 0;
  if (!(std::ifstream(folder + "/memory.max") >> limit) &&
      !(std::ifstream(folder + "/memory.limit_in_bytes") >> limit)) {
    return std::nullopt;
  }
  const std::string use = folder + "/memory.stat";
  const auto used = [&](const char* version_1, const char* version_2) {
    return entry_of(use, version_1)
        .value_or(entry_of(use, version_2).value_or(0));
  };
  return limit - used("total_rss", "anon") - used("total_shmem", "shmem");
}

// Each line is "number:controllers:path". Any group on the path may set a
// limit, and a container may see only the last ones.
std::optional<double> least_limit(
    const std::string& root, const std::string& controller,
    std::optional<double> (*limit_of)(const std::string&)) {
  const std::string listed = "," + controller + ",";
  std::optional<double> least;
  std::ifstream groups(root + "/proc/self/cgroup");
  for (std::string number, controllers, path;
       std::getline(groups, number, ':') &&
       std::getline(groups, controllers, ':') && std::getline(groups, path);) {
    const bool unified = controllers.empty();
    if (!unified && ("," + controllers + ",").find(listed) == path.npos) {
      continue;
    }
    const std::string top =
        root + "/sys/fs/cgroup" + (unified ? "" : "/" + controller);
    for (path += '/'; path.rfind('/') != path.npos;) {
      path.resize(path.rfind('/'));
      if (const std::optional<double> limit = limit_of(top + path)) {
        least = std::min(*limit, least.value_or(*limit));
      }
    }
  }
  return least;
}

}  // namespace

std::optional<double> cpu_quota(const std::string& root) {
  return least_limit(root, "cpu", quota_of);
}

double available_memory(const std::string& root) {
  constexpr double kUnknown = std::numeric_limits<double>::infinity();
  return std::min(
      1024 *
          entry_of(root + "/proc/meminfo", "MemAvailable:").value_or(kUnknown),
      least_limit(root, "memory", room_of).value_or(kUnknown));
}

bool errors_go_to_terminal() { return isatty(STDERR_FILENO) != 0; }

#ifdef _WIN32

void* find_symbol(const char* name) {
  DWORD bytes = 0;
  EnumProcessModules(GetCurrentProcess(), nullptr, 0, &bytes);
  std::vector<HMODULE> modules(bytes / sizeof(HMODULE));
  EnumProcessModules(GetCurrentProcess(), modules.data(), bytes, &bytes);
  for (const HMODULE module : modules) {
    if (const FARPROC found = GetProcAddress(module, name)) {
      return reinterpret_cast<void*>(found);
    }
  }
  return nullptr;
}

#else

void* find_symbol(const char* name) { return dlsym(RTLD_DEFAULT, name); }

#endif

#ifdef ADMM_GAT_HUGE_PAGES

constexpr std::size_t kHugePage = std::size_t{1} << 21;

void prefer_huge_pages(void* data, std::size_t bytes) {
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
  if (data != nullptr) prefer_huge_pages(data, whole);
  return data;
}
// NOLINTEND(bugprone-reserved-identifier,readability-identifier-naming)

#else

void prefer_huge_pages(void* /*data*/, std::size_t /*bytes*/) {}

#endif

}  // namespace admm_gat::platform
