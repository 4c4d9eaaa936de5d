// A call of one of the three solvers, read and checked.
#pragma once

#include "model/problem.h"
#include "octave/options.h"

namespace admm_gat {

// The version of info.state. Raise it with any change in what that means, and
// keep reading the earlier ones: users save their `info`.
inline constexpr double kStateFormat = 1;

// The arguments of a solver, by the names that its help gives them.
struct Signature {
  const char* function;
  Form form;
  const char* matrix;
  const char* lambda;  // null if it has none
  const char* lower;
};

class Request {
 public:
  Request(const Caller& caller, const Signature& signature,
          const octave_value_list& args);

  Problem problem;
  Settings settings;
  Display display = Display::kNotify;

 private:
  void read_data(const octave_value& G, const octave_value& H);
  void read_constraints(const char* name, const char* relation,
                        const char* limits, Array& A);
  void count_columns();
  void read_costs();
  void check_finite(const char* name, const Array& A, bool is_G) const;
  void check_bounds() const;
  void read_start();
  void read_warm_start(const octave_value& info);
  void read(const char* name, Index rows, const Range& range, Array& array);

  const Caller& caller_;
  const Signature& signature_;
  Options options_;
  Arrays arrays_;
};

}  // namespace admm_gat
