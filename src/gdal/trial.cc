#include "gdal/trial.h"

#ifdef _WIN32

bool admm_gat::gdal::survives(const std::function<void()>&) { return true; }

#else

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

namespace admm_gat::gdal {
namespace {

constexpr rlim_t kTrialSeconds = 10;  // of the processor

[[noreturn]] void run_trial(const std::function<void()>& work) {
  // Octave's handlers would save the workspace, and print.
  for (const int fault : {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL}) {
    std::signal(fault, [](int) { _exit(1); });
  }
  const rlimit limit = {kTrialSeconds, kTrialSeconds};
  setrlimit(RLIMIT_CPU, &limit);
  close(STDERR_FILENO);
  try {
    work();
  } catch (...) {
    _exit(0);
  }
  _exit(0);
}

}  // namespace

bool survives(const std::function<void()>& work) {
  const pid_t copy = fork();
  if (copy == 0) run_trial(work);
  int status = 0;
  while (copy > 0 && waitpid(copy, &status, 0) < 0 && errno == EINTR) {
  }
  return status == 0;
}

}  // namespace admm_gat::gdal

#endif
