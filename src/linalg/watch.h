// How long computations learn that they should stop.
#pragma once

namespace admm_gat {

// Thrown when the time limit has passed. What is done by then is kept.
struct OutOfTime {};

// Every loop that can run for long calls check(), which throws to stop it.
class Watch {
 public:
  virtual ~Watch() = default;
  virtual void check() = 0;
};

}  // namespace admm_gat
