#include "octave/general_request.h"

#include <octave/parse.h>

#include "linalg/blas.h"

namespace admm_gat {
namespace {

VectorXd from_octave(const octave_value& value) {
  const NDArray array = value.array_value();
  return Eigen::Map<const VectorXd>(array.data(), array.numel());
}

VectorXd product(const octave_value& matrix, const VectorXd& x) {
  return from_octave(
      octave::binary_op(octave_value::op_mul, matrix, to_octave(x)));
}

const octave_value_list& counted_arguments(const Caller& caller,
                                           const octave_value_list& args) {
  if (args.length() < 5) {
    caller.fail("usage",
                "too few arguments; call it as [x, z] = admm_gat "
                "(xstep, zstep, A, B, c, ...)");
  }
  return args;
}

}  // namespace

ColumnVector to_octave(const VectorXd& v) {
  ColumnVector column(v.size());
  std::copy_n(v.data(), v.size(), column.fortran_vec());
  return column;
}

Operator::Operator(const char* name, const octave_value& value,
                   const Arrays& arrays, const Caller& caller) {
  arrays.check_type(name, value);
  if (value.ndims() > 2 || value.isempty()) {
    caller.fail("size", name, " is ", shape(value),
                "; it must be a scalar or a matrix");
  }
  const octave_value as_double = value.as_double();
  const bool keep_sparse =
      value.numel() > 1 &&
      (value.issparse() || value.is_diag_matrix() || value.is_perm_matrix());
  matrix_ = keep_sparse ? octave::feval("sparse", ovl(as_double), 1)(0)
                        : octave_value(as_double.matrix_value());
  squares_ = octave::binary_op(octave_value::op_el_mul, matrix_, matrix_);
  if (!squares_times(VectorXd::Ones(matrix_.columns())).allFinite()) {
    caller.fail("value", name,
                " holds NaN, Inf or a value too large to "
                "square; it must be finite");
  }
}

VectorXd Operator::times(const VectorXd& x) const {
  return product(matrix_, x);
}

VectorXd Operator::squares_times(const VectorXd& x) const {
  return product(squares_, x);
}

VectorXd Operator::transposed_times(const VectorXd& y) const {
  return from_octave(
      octave::binary_op(octave_value::op_trans_mul, matrix_, to_octave(y)));
}

Step::Step(const char* name, const octave_value& handle, const Caller& caller)
    : name_(name), handle_(handle), caller_(caller) {
  if (!handle.is_function_handle()) {
    caller.fail("type", name, " is of class ", handle.class_name(),
                "; it must be a function handle, such as @(v, W) ...");
  }
  // Only a function written in Octave can say how many arguments it takes.
  const octave_function* function = handle.function_value(true);
  if (function != nullptr && function->is_user_function()) {
    arguments_ = std::clamp(
        octave::feval("nargin", ovl(handle), 1)(0).int_value(), 2, 4);
  }
}

VectorXd Step::operator()(const VectorXd& v, const octave_value& W,
                          Index column, octave_value& cache, Index size) const {
  const int results = arguments_ == 4 ? 2 : 1;
  const octave_value_list out =
      octave::feval(handle_,
                    ovl(to_octave(v), W, static_cast<double>(column + 1), cache)
                        .slice(0, arguments_),
                    results);
  if (out.length() < results || out(results - 1).is_undefined() ||
      out(0).is_undefined()) {
    caller_.fail("handle", name_,
                 " returned too little; it must return its "
                 "minimiser",
                 results == 2 ? " and its cache" : "");
  }
  const octave_value& x = out(0);
  if (!(x.isnumeric() || x.islogical()) || x.iscomplex() || x.numel() != size ||
      (x.rows() != size && x.columns() != size)) {
    caller_.fail("handle", name_, " returned a ", shape(x),
                 x.iscomplex() ? " complex " : " ", x.class_name(),
                 "; it must return a real vector of ", counted(size, "value"));
  }
  if (results == 2) cache = out(1);
  return from_octave(x);
}

GeneralRequest::GeneralRequest(const Caller& caller,
                               const octave_value_list& args)
    : options_(caller, counted_arguments(caller, args), 5, {"Tol", "MaxIter"}),
      arrays_(caller),
      xstep("xstep", args(0), caller),
      zstep("zstep", args(1), caller),
      A("A", args(2), arrays_, caller),
      B("B", args(3), arrays_, caller),
      single(args(2).is_single_type() || args(3).is_single_type() ||
             args(4).is_single_type()),
      settings(options_.settings(single)),
      display(options_.display()) {
  read_sizes(caller, args(4));
  if (const octave_value* x0 = options_.find("X0")) {
    settings.x0 =
        arrays_.broadcast("X0", *x0, {A.columns(p), columns, 1}, kFinite);
  }
  if (const octave_value* rho = options_.find("Rho")) {
    settings.rho = arrays_.broadcast("Rho", *rho, {1, columns, 1}, kPositive);
  }
  if (const octave_value* P = options_.find("P")) read_P(caller, *P);
}

void GeneralRequest::read_sizes(const Caller& caller,
                                const octave_value& c_value) {
  const Array given = arrays_.view("c", c_value);
  p = !A.is_scalar() ? A.rows() : (!B.is_scalar() ? B.rows() : given.rows());
  if (!B.is_scalar() && B.rows() != p) {
    caller.fail("size", "B has ", counted(B.rows(), "row"), " but A has ", p,
                "; they need one each for every constraint");
  }
  const bool lone_row = p > 1 && given.rows() == 1 && given.columns() == p;
  columns = lone_row ? 1 : given.columns();
  c = arrays_.broadcast("c", c_value, {p, columns, 1}, kFinite);
}

void GeneralRequest::read_P(const Caller& caller, const octave_value& P) {
  if (p == 1 || P.ndims() > 2 || P.rows() != p || P.columns() != p) {
    settings.P = arrays_.broadcast("P", P, {p, 1, 1}, kPositive);
    return;
  }
  const Array given = arrays_.broadcast("P", P, {p, p, 1}, kFinite);
  full_P.resize(p, p);
  given.read_flat(0, p * p, full_P.data());
  MatrixXd factor = full_P;
  if (!full_P.isApprox(full_P.transpose(), 1e-6) || !blas::cholesky(factor)) {
    caller.fail("value",
                "P is not symmetric and positive definite; a matrix P "
                "must be both");
  }
  if (settings.balance.adapt == Balance::kFull) {
    settings.balance.adapt = Balance::kRho;
  }
}

}  // namespace admm_gat
