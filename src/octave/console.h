// All that the user sees during and after a solve, and Ctrl-C.
#pragma once

#include <chrono>

#include "octave/options.h"
#include "solver/team.h"

namespace admm_gat {

// Draws the bar, if there is a terminal and the work has taken 2 s. A share
// `done` of 1 wipes it.
void draw_progress(const Caller& caller, double done, double seconds);

class Console final : public Observer {
 public:
  Console(const Caller& caller, Display display)
      : caller_(caller), display_(display) {}
  ~Console() override { wipe_bar(); }
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;

  void poll(double done) override;
  Index cores() const override { return default_threads(); }
  bool wants_iterates() const override { return display_ == Display::kIter; }
  void show(Index iteration, const Iterate& iterate) override;

  double seconds() const;
  // Prints and warns as Display says. A caller who gets `info` can see the
  // flags there, and is not warned of them.
  void conclude(const Tally& tally, const std::string& message, bool gets_info);

 private:
  void wipe_bar();

  const Caller& caller_;
  Display display_;
  std::chrono::steady_clock::time_point start_ =
      std::chrono::steady_clock::now();
  double last_drawn_ = 0;
};

// info.message. Unless the columns are `certified`, flag 1 means "converged",
// and no cure is known for a failure.
std::string summary(const Tally& tally, const char* noun,
                    bool certified = true);

}  // namespace admm_gat
