// The control of threads, on stand-ins for MKL, FlexiBLAS and the builds of
// OpenBLAS, and on made-up control groups in the folder that is its argument.
#include <cstring>
#include <filesystem>
#include <fstream>
#include <map>
#include <utility>

#include "check.h"
#include "linalg/blas_threads.h"

namespace {

using admm_gat::blas::Library;
using admm_gat::blas::SerialScope;

std::map<std::string, void*> symbols;
void* find(const char* name) { return symbols[name]; }

template <typename Function>
void offer(const char* name, Function function) {
  symbols[name] = reinterpret_cast<void*>(+function);
}

int count = 0;
int get() { return count; }
void set(int threads) { count = threads; }

// True if the count is one in this scope, and what it was afterwards.
bool is_held(SerialScope::Of reach, int before) {
  const Library library(find);
  count = before;
  const int inside = (SerialScope(reach, library), count);
  return inside == 1 && count == before;
}

void check_libraries() {
  offer("MKL_Set_Num_Threads_Local",
        [](int n) { return std::exchange(count, n); });
  check(is_held(SerialScope::Of::kThread, 0), "MKL");

  symbols.clear();
  offer("flexiblas_get_num_threads", get);
  offer("flexiblas_set_num_threads", set);
  static const char* backend = "OPENBLAS-OPENMP";
  offer("flexiblas_current_backend", [](char* name, std::size_t size) {
    return std::snprintf(name, size, "%s", backend);
  });
  check(is_held(SerialScope::Of::kProcess, 8) && Library(find).has_locks,
        "FlexiBLAS");
  backend = "OPENBLAS-SERIAL";
  check(!Library(find).has_locks, "FlexiBLAS on a serial library");

  symbols.clear();
  static int build = 1;
  offer("openblas_get_parallel", [] { return build; });
  offer("openblas_get_config", [] { return "OpenBLAS 0.3.21 MAX_THREADS=64"; });
  offer("openblas_get_num_threads", get);
  offer("openblas_set_num_threads", set);
  check(
      is_held(SerialScope::Of::kProcess, 8) && Library(find).most_callers == 64,
      "OpenBLAS on pthreads");
  build = 0;
  check(!Library(find).has_locks, "serial OpenBLAS");

  symbols.clear();
  offer("omp_get_max_threads", get);
  offer("omp_set_num_threads", set);
  check(is_held(SerialScope::Of::kThread, 8), "OpenMP");
}

void check_quotas(const std::string& root) {
  const auto write = [&](const std::string& file, const char* text) {
    const std::filesystem::path path = root + file;
    std::filesystem::create_directories(path.parent_path());
    std::ofstream(path) << text;
  };
  const auto quota = [&] { return admm_gat::platform::cpu_quota(root); };
  check(!quota(), "no control groups");
  write("/proc/self/cgroup", "0::/pod/job\n");
  write("/sys/fs/cgroup/pod/job/cpu.max", "max 100000\n");
  check(!quota(), "no limit");
  write("/sys/fs/cgroup/pod/cpu.max", "250000 100000\n");
  check(quota() == 2.5, "the limit of a parent");
  write("/proc/self/cgroup", "5:cpuset:/pod\n4:cpu,cpuacct:/docker/7\n");
  write("/sys/fs/cgroup/cpu/cpu.cfs_period_us", "100000\n");
  write("/sys/fs/cgroup/cpu/cpu.cfs_quota_us", "-1\n");
  check(!quota(), "no limit in version 1");
  write("/sys/fs/cgroup/cpu/cpu.cfs_quota_us", "50000\n");
  check(quota() == 0.5, "a container that sees only its own group");

  const auto memory = [&] {
    return admm_gat::platform::available_memory(root);
  };
  check(memory() > 1e300, "no word on memory");
  write("/proc/meminfo", "MemFree: 1 kB\nMemAvailable: 9 kB\n");
  check(memory() == 9216, "the machine's memory");
  write("/proc/self/cgroup", "0::/pod/job\n");
  write("/sys/fs/cgroup/pod/job/memory.max", "max\n");
  write("/sys/fs/cgroup/pod/memory.max", "5000\n");
  write("/sys/fs/cgroup/pod/memory.stat", "anon 1000\nfile 3000\n");
  check(memory() == 4000, "a container's memory");
  write("/sys/fs/cgroup/pod/memory.stat", "anon 1000\nfile 3000\nshmem 2500\n");
  check(memory() == 1500, "a container with files in a tmpfs");
  write("/proc/self/cgroup", "3:memory:/\n");
  write("/sys/fs/cgroup/memory/memory.limit_in_bytes", "5000\n");
  write("/sys/fs/cgroup/memory/memory.stat",
        "shmem 1\ntotal_rss 1000\ntotal_shmem 500\n");
  check(memory() == 3500, "the same in version 1");
}

}  // namespace

int main(int size, char** arguments) {  // NOLINT(bugprone-exception-escape)
  if (size != 2) return 1;
  check_libraries();
  check_quotas(arguments[1]);
  return failures;
}
