// How long computations learn that they should stop.
#pragma once

#include <chrono>
#include <mutex>

namespace admm_gat {

// Thrown when the time limit has passed. What is done by then is kept.
struct OutOfTime {};

// Every loop that can run for long calls check(), which throws to stop it.
class Watch {
 public:
  virtual ~Watch() = default;
  virtual void check() = 0;
  // Tells the share of the column in hand that is done.
  virtual void report(double /*done*/) {}
};

// Waits for another thread's long work, and can be stopped meanwhile.
inline std::unique_lock<std::timed_mutex> lock_watching(std::timed_mutex& mutex,
                                                        Watch& watch) {
  std::unique_lock lock(mutex, std::defer_lock);
  do {
    watch.check();
  } while (!lock.try_lock_for(std::chrono::milliseconds(20)));
  return lock;
}

}  // namespace admm_gat
