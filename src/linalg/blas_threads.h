// Makes any BLAS safe to call from our threads, and keeps it from starting its
// own: they would compete with ours, and make results depend on their number.
#pragma once

#include <mutex>
#include <vector>

#include "platform/platform.h"

namespace admm_gat::blas {

// What the BLAS in this process offers, as found by the names of its functions.
struct Library {
  explicit Library(void* (*find)(const char* name) = platform::find_symbol);

  // A count of threads.
  struct Count {
    int (*get)();
    void (*set)(int);
  };
  std::vector<Count> of_process, of_thread;
  int (*swap_mkl_count)(int) = nullptr;  // of the thread; returns the old one

  int most_callers = 256;  // at one time
  bool has_locks = true;   // if not, it takes one caller at a time
};

const Library& library();

// Holds the counts at one while it lives. The thread that starts the others has
// a scope of each kind, and they have one of theirs.
class SerialScope {
 public:
  enum class Of { kProcess, kThread };

  explicit SerialScope(Of reach, const Library& library = blas::library());
  ~SerialScope();
  SerialScope(const SerialScope&) = delete;
  SerialScope& operator=(const SerialScope&) = delete;

 private:
  const std::vector<Library::Count>& counts_;
  std::vector<int> before_;
  int (*swap_mkl_count_)(int);
  int mkl_before_ = 0;
};

// To be held during each call of the BLAS. It locks only if it must.
std::unique_lock<std::mutex> take_turn();

}  // namespace admm_gat::blas
