// Spare threads, which share the large loops of the thread that owns them.
#pragma once

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <thread>

#include "linalg/matrix.h"

namespace admm_gat {

// A shorter piece of a vector is not worth waking a thread for.
inline constexpr Index kSegment = 32768;

// Runs task(0) up to task(count - 1), with the calling thread's Crew if it has
// one. No task may depend on who runs it, so that no result does.
void share(Index count, const std::function<void(Index)>& task);

// Calls part(first, size) for the pieces of a range, each `grain` long.
template <typename Part>
void in_parts(Index size, Index grain, Part part) {
  if (size <= grain) return part(Index{0}, size);
  share((size + grain - 1) / grain,
        [&](Index k) { part(k * grain, std::min(grain, size - k * grain)); });
}

// The same with parts of a length that suits vectors. Each is called with a
// function that gives its segment of one.
template <typename Part>
void in_segments(Index size, Part part) {
  in_parts(size, kSegment, [&](Index first, Index length) {
    part([=](auto& vector) { return vector.segment(first, length); });
  });
}

// What each of those parts returns.
template <typename Part>
VectorXd of_segments(Index size, Part part) {
  VectorXd results = VectorXd::Zero(1 + size / kSegment);
  in_parts(size, kSegment, [&](Index first, Index length) {
    if (length == 0) return;
    results[first / kSegment] =
        part([=](auto& vector) { return vector.segment(first, length); });
  });
  return results;
}

template <typename Part>
double sum_of_segments(Index size, Part part) {
  return of_segments(size, part).sum();
}

// The items that are worth a part, if each takes so many operations.
inline Index grain_for(Index work) {
  return 64 * (1 + 1024 / std::max<Index>(work, 1));
}

// It serves the thread that made it while it lives, and starts when first used.
class Crew {
 public:
  explicit Crew(Index helpers);
  ~Crew();
  Crew(const Crew&) = delete;
  Crew& operator=(const Crew&) = delete;

  void run(Index count, const std::function<void(Index)>& task);

 private:
  void start();
  void serve();
  void take_tasks(const std::function<void(Index)>& task);

  Index unstarted_;
  std::vector<std::thread> threads_;
  std::mutex mutex_;
  std::condition_variable called_;
  std::atomic<Index> round_{0};  // -1 dismisses the helpers
  const std::function<void(Index)>* task_ = nullptr;  // null between rounds
  Index count_ = 0;
  std::atomic<Index> next_{0}, at_work_{0};
  std::exception_ptr error_;
};

}  // namespace admm_gat
