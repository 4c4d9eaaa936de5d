// Runs numbered tasks on several threads, and stops them all when asked.
#pragma once

#include <atomic>
#include <chrono>
#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>

#include "linalg/matrix.h"
#include "linalg/watch.h"
#include "model/result.h"

namespace admm_gat {

// The caller's window on a solve. Only the calling thread uses it.
class Observer {
 public:
  virtual ~Observer() = default;

  // Called many times a second, with the share of the work done. May throw, to
  // abandon the solve.
  virtual void poll(double done) = 0;
  // The threads to use, unless the settings say.
  virtual Index cores() const = 0;
  // After each ADMM iteration of the first column, if wants_iterates().
  virtual bool wants_iterates() const = 0;
  virtual void show(Index iteration, const Iterate& iterate) = 0;
};

class Team {
 public:
  // One thread's part in the team. Member 0 is the calling thread.
  class Member final : public Watch {
   public:
    Member(Team& team, Index number) : team_(team), number_(number) {}

    void check() override;
    void report(double done) override;
    Index number() const { return number_; }
    // Its next task, or -1. Task 0 always goes to the calling thread.
    Index next_task();

   private:
    Team& team_;
    Index number_;
    bool started_ = false;
  };

  Team(Index tasks, double time_limit, Observer& observer);

  // Runs `work` on each of `size` members, and waits for all. The first
  // exception stops the others, and is thrown again here.
  void run(Index size, const std::function<void(Member&)>& work);

 private:
  using Clock = std::chrono::steady_clock;
  struct Cancelled {};

  double elapsed() const;
  void poll(double now);
  void guard(const std::function<void()>& action);

  const Index tasks_;
  const double time_limit_;
  Observer& observer_;
  const Clock::time_point start_ = Clock::now();
  double last_poll_ = 0;
  double partly_done_ = 0;  // of the caller's task

  std::atomic<Index> next_{1}, done_{0};
  std::atomic<bool> cancelled_{false};
  std::mutex mutex_;
  std::condition_variable member_left_;
  Index left_ = 0;  // members that have returned
  std::exception_ptr error_;
};

}  // namespace admm_gat
