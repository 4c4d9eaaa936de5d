#include "linalg/crew.h"

#include <chrono>
#include <system_error>
#include <utility>

#include "linalg/blas_threads.h"

namespace admm_gat {
namespace {

thread_local Crew* own_crew = nullptr;

// To wake a thread takes longer than many a round, so it first stays awake.
constexpr std::chrono::microseconds kPatience{500};

}  // namespace

void share(Index count, const std::function<void(Index)>& task) {
  if (own_crew != nullptr && count > 1) return own_crew->run(count, task);
  for (Index k = 0; k < count; ++k) task(k);
}

Crew::Crew(Index helpers) : unstarted_(helpers) {
  if (helpers > 0) own_crew = this;
}

Crew::~Crew() {
  own_crew = nullptr;
  {
    const std::lock_guard lock(mutex_);
    round_ = -1;
  }
  called_.notify_all();
  for (std::thread& thread : threads_) thread.join();
}

void Crew::start() {
  try {
    while (unstarted_ > 0 && count(threads_) < count_ - 1) {
      --unstarted_;
      threads_.emplace_back([this] { serve(); });
    }
  } catch (const std::system_error&) {
    unstarted_ = 0;  // Those that could be started will do.
  }
}

void Crew::run(Index count, const std::function<void(Index)>& task) {
  count_ = count;
  start();
  {
    const std::lock_guard lock(mutex_);
    task_ = &task;
    next_ = 0;
    ++round_;
  }
  called_.notify_all();
  own_crew = nullptr;  // A task's own loops are not shared.
  take_tasks(task);
  own_crew = this;
  {
    const std::lock_guard lock(mutex_);
    task_ = nullptr;
  }
  while (at_work_ > 0) std::this_thread::yield();
  if (error_) std::rethrow_exception(std::exchange(error_, nullptr));
}

void Crew::serve() {
  using Clock = std::chrono::steady_clock;
  const blas::SerialScope serial_blas(blas::SerialScope::Of::kThread);
  for (Index seen = 0;;) {
    const Clock::time_point until = Clock::now() + kPatience;
    while (round_ == seen && Clock::now() < until) continue;
    std::unique_lock lock(mutex_);
    called_.wait(lock, [&] { return round_ != seen; });
    seen = round_;
    if (seen < 0) return;
    if (task_ == nullptr) continue;
    const std::function<void(Index)>& task = *task_;
    ++at_work_;
    lock.unlock();
    take_tasks(task);
    --at_work_;
  }
}

// An exception that left a thread would end the whole process.
void Crew::take_tasks(const std::function<void(Index)>& task) {
  try {
    for (Index k = next_++; k < count_; k = next_++) task(k);
  } catch (...) {
    const std::lock_guard lock(mutex_);
    error_ = std::current_exception();
    next_ = count_;
  }
}

}  // namespace admm_gat
