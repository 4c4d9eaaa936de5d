// A call of admm_gat, read and checked.
#pragma once

#include "octave/options.h"

namespace admm_gat {

// A or B: dense, sparse, or a scalar that stands for a multiple of I.
class Operator {
 public:
  Operator(const char* name, const octave_value& value, const Arrays& arrays,
           const Caller& caller);

  bool is_scalar() const { return matrix_.numel() == 1; }
  Index rows() const { return matrix_.rows(); }
  // The length of the vectors that it takes, if it gives p values.
  Index columns(Index p) const { return is_scalar() ? p : matrix_.columns(); }

  VectorXd times(const VectorXd& x) const;
  VectorXd transposed_times(const VectorXd& y) const;
  // With every entry squared.
  VectorXd squares_times(const VectorXd& x) const;

 private:
  octave_value matrix_, squares_;
};

// xstep or zstep.
class Step {
 public:
  Step(const char* name, const octave_value& handle, const Caller& caller);

  // The `size` values of the minimiser. A handle of four arguments keeps in
  // `cache` what it likes.
  VectorXd operator()(const VectorXd& v, const octave_value& W, Index column,
                      octave_value& cache, Index size) const;

 private:
  const char* name_;
  octave_value handle_;
  const Caller& caller_;
  int arguments_ = 2;
};

class GeneralRequest {
 public:
  GeneralRequest(const Caller& caller, const octave_value_list& args);

 private:
  Options options_;
  Arrays arrays_;

 public:
  Step xstep, zstep;
  Operator A, B;
  Array c;
  Index p = 1, columns = 1;  // the size of A x + B z
  bool single = false;
  Settings settings;
  Display display;
  MatrixXd full_P;  // empty unless P is given as a full matrix

 private:
  void read_sizes(const Caller& caller, const octave_value& c_value);
  void read_P(const Caller& caller, const octave_value& P);
};

ColumnVector to_octave(const VectorXd& v);

}  // namespace admm_gat
