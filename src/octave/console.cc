#include "octave/console.h"

#include <cstdio>

#include "platform/platform.h"

namespace admm_gat {

void draw_progress(const Caller& caller, double done, double seconds) {
  constexpr int kWidth = 30;
  if (!(seconds >= 2) || !platform::errors_go_to_terminal()) return;
  std::string line;
  if (done >= 0 && done < 1) {
    const auto filled = static_cast<int>(done * kWidth);
    line =
        text(caller.name(), ": [", std::string(filled, '#'),
             std::string(kWidth - filled, '.'), "] ",
             static_cast<int>(100 * done), "%, ",
             done > 0 ? text(std::ceil(seconds * (1 - done) / done), " s left")
                      : text(std::floor(seconds), " s so far"));
  }
  std::fputs(text("\r", line, "\033[K").c_str(), stderr);
}

double Console::seconds() const {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() -
                                       start_)
      .count();
}

void Console::poll(double done) {
  octave_quit();
  if (display_ == Display::kOff || display_ == Display::kIter) return;
  if (seconds() - last_drawn_ < 0.25) return;
  last_drawn_ = seconds();
  draw_progress(caller_, done, last_drawn_);
}

void Console::wipe_bar() {
  draw_progress(caller_, 1, last_drawn_);
  last_drawn_ = 0;
}

void Console::show(Index iteration, const Iterate& iterate) {
  if (iteration == 1) {
    octave_stdout
        << "iteration       objective   primal res     dual res          rho\n";
  }
  octave::format(octave_stdout, "%9ld %15.8g %12.3e %12.3e %12.3e\n",
                 static_cast<long>(iteration), iterate.objective,
                 iterate.primal_residual, iterate.dual_residual, iterate.rho);
  octave::flush_stdout();
}

void Console::conclude(const Tally& tally, const std::string& message,
                       bool gets_info) {
  wipe_bar();
  if (display_ == Display::kOff) return;
  if (display_ != Display::kNotify) {
    octave_stdout << text(caller_.name(), ": ", message, " (",
                          std::round(1000 * seconds()) / 1000, " s)\n");
  }
  if (tally.optimal < tally.total() && !gets_info) {
    caller_.warn("not_optimal", message + "; info.exitflag tells which");
  }
  if (tally.rank_deficient > 0) {
    caller_.warn("rank_deficient",
                 "the matrix is rank deficient on the rows in use: some of its "
                 "columns count as dependent, so X is one of many solutions. "
                 "If they should not, centre them or pass double");
  }
}

std::string summary(const Tally& tally, const char* noun, bool certified) {
  const char* success =
      certified ? "optimal, with a certified gap"
                : "stopped on small residuals, with no gap certified";
  std::string line = text(tally.optimal, " of ", counted(tally.total(), noun),
                          " ", tally.optimal > 0 ? success : "solved");
  for (const auto& [number, outcome] :
       {std::pair(tally.limit, " stopped by MaxIter or TimeLimit"),
        std::pair(tally.infeasible, " infeasible"),
        std::pair(tally.no_data, " without usable data (all missing, or Inf)"),
        std::pair(tally.failure, " failed numerically")}) {
    if (number > 0) line += text(", ", number, outcome);
  }
  if (certified && tally.failure > 0) {
    line +=
        tally.coarse_failure == tally.failure
            ? " (X cannot hold the optimum: centre the columns of the matrix"
            : " (the matrix is too ill-conditioned, or the data span too many "
              "digits: centre the columns of the matrix";
    line += tally.single_failure > 0
                ? ", and pass double)"
                : ", or lower the largest penalty, price or weight)";
  }
  if (tally.rank_deficient > 0) {
    line += text("; for ", tally.rank_deficient,
                 ", the matrix is rank deficient: some of its columns count as "
                 "dependent");
  }
  return line;
}

}  // namespace admm_gat
