#include "solver/team.h"

#include <algorithm>
#include <system_error>
#include <thread>

namespace admm_gat {
namespace {

constexpr double kPollInterval = 0.02;  // seconds

}  // namespace

void Team::Member::check() {
  if (team_.cancelled_.load(std::memory_order_relaxed)) throw Cancelled{};
  if (number_ != 0 && team_.time_limit_ == kInf) return;
  const double now = team_.elapsed();
  if (number_ == 0) team_.poll(now);
  if (now >= team_.time_limit_) throw OutOfTime{};
}

void Team::Member::report(double done) {
  // With more tasks, one column is but a part of each.
  if (number_ == 0 && team_.tasks_ == 1) {
    team_.partly_done_ = std::clamp(done, team_.partly_done_, 0.99);
  }
}

Index Team::Member::next_task() {
  if (started_) ++team_.done_;
  const Index task = number_ == 0 && !started_ ? 0 : team_.next_++;
  started_ = true;
  return task < team_.tasks_ ? task : -1;
}

Team::Team(Index tasks, double time_limit, Observer& observer)
    : tasks_(tasks), time_limit_(time_limit), observer_(observer) {}

double Team::elapsed() const {
  return std::chrono::duration<double>(Clock::now() - start_).count();
}

void Team::poll(double now) {
  if (now - last_poll_ < kPollInterval) return;
  last_poll_ = now;
  observer_.poll(std::max(
      partly_done_, static_cast<double>(done_) / static_cast<double>(tasks_)));
}

// An exception that left a thread would end the whole process.
void Team::guard(const std::function<void()>& action) {
  try {
    action();
  } catch (...) {
    const std::lock_guard lock(mutex_);
    if (!error_) error_ = std::current_exception();
    cancelled_ = true;
  }
}

void Team::run(Index size, const std::function<void(Member&)>& work) {
  const auto take_part = [&](Index number) {
    Member member(*this, number);
    guard([&] { work(member); });
    const std::lock_guard lock(mutex_);
    ++left_;
    member_left_.notify_one();
  };

  std::vector<std::thread> threads;
  guard([&] {
    try {
      for (Index k = 1; k < size; ++k) threads.emplace_back(take_part, k);
    } catch (const std::system_error&) {
      // The threads that could be started will do all of the work.
    }
  });
  take_part(0);

  // The caller goes on polling while the others finish.
  const auto all_left = [&] {
    std::unique_lock lock(mutex_);
    return member_left_.wait_for(lock,
                                 std::chrono::duration<double>(kPollInterval),
                                 [&] { return left_ > count(threads); });
  };
  while (!all_left()) {
    if (!cancelled_) guard([&] { poll(elapsed()); });
  }
  for (std::thread& thread : threads) thread.join();
  if (error_) std::rethrow_exception(error_);
}

}  // namespace admm_gat
