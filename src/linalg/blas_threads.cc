#include "linalg/blas_threads.h"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <cstring>

namespace admm_gat::blas {
namespace {

// What openblas_get_parallel returns.
enum OpenBlasBuild { kSerial = 0, kPthreads = 1, kOpenMp = 2 };

// OpenBLAS has work space for twice its MAX_THREADS and at least 50 callers, of
// which its own threads may hold half.
constexpr int kFewestCallers = 25;

int callers_of_openblas(const char* configuration) {
  constexpr const char* kKey = "MAX_THREADS=";
  const char* found = std::strstr(configuration, kKey);
  return std::max(kFewestCallers,
                  found != nullptr ? std::atoi(found + std::strlen(kKey)) : 0);
}

}  // namespace

Library::Library(void* (*find)(const char* name)) {
  const auto look_up = [find](auto*& function, const char* name) {
    function = reinterpret_cast<decltype(+function)>(find(name));
    return function != nullptr;
  };
  const auto add = [&](std::vector<Count>& counts, const char* get,
                       const char* set) {
    Count count{};
    if (look_up(count.get, get) && look_up(count.set, set)) {
      counts.push_back(count);
    }
  };
  // A BLAS built on OpenMP reads the count of the thread that calls it.
  add(of_thread, "omp_get_max_threads", "omp_set_num_threads");
  look_up(swap_mkl_count, "MKL_Set_Num_Threads_Local");

  // FlexiBLAS keeps the library behind it out of sight, but for its name.
  int (*backend)(char*, std::size_t) = nullptr;
  if (look_up(backend, "flexiblas_current_backend")) {
    std::array<char, 128> name{};
    backend(name.data(), name.size() - 1);
    has_locks = std::strstr(name.data(), "SERIAL") == nullptr &&
                std::strstr(name.data(), "serial") == nullptr;
    most_callers = 2 * kFewestCallers;
    add(of_process, "flexiblas_get_num_threads", "flexiblas_set_num_threads");
    return;
  }

  int (*parallel)() = nullptr;
  const char* (*configuration)() = nullptr;
  if (look_up(parallel, "openblas_get_parallel") &&
      look_up(configuration, "openblas_get_config")) {
    has_locks = parallel() != kSerial;
    if (has_locks) most_callers = callers_of_openblas(configuration());
    if (parallel() == kPthreads) {
      add(of_process, "openblas_get_num_threads", "openblas_set_num_threads");
    }
  }
}

const Library& library() {
  static const Library found;
  return found;
}

SerialScope::SerialScope(Of reach, const Library& library)
    : counts_(reach == Of::kProcess ? library.of_process : library.of_thread),
      before_(counts_.size()),
      swap_mkl_count_(reach == Of::kThread ? library.swap_mkl_count : nullptr) {
  for (std::size_t k = 0; k < counts_.size(); ++k) {
    before_[k] = counts_[k].get();
    if (before_[k] > 1) counts_[k].set(1);
  }
  if (swap_mkl_count_ != nullptr) mkl_before_ = swap_mkl_count_(1);
}

SerialScope::~SerialScope() {
  if (swap_mkl_count_ != nullptr) swap_mkl_count_(mkl_before_);
  for (std::size_t k = 0; k < counts_.size(); ++k) {
    if (before_[k] > 1) counts_[k].set(before_[k]);
  }
}

std::unique_lock<std::mutex> take_turn() {
  static std::mutex mutex;
  return library().has_locks ? std::unique_lock<std::mutex>()
                             : std::unique_lock(mutex);
}

}  // namespace admm_gat::blas
