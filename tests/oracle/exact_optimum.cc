// The oracle's face to Octave.
#include <octave/oct.h>

#include <cmath>

#include "rational_simplex.h"

namespace oracle {
namespace {

std::optional<Rational> bound(double value) {
  return std::isinf(value) ? std::nullopt : std::optional<Rational>(value);
}

// Without the rows that are not in use, which are listed in `kept` if they are.
Program read_program(const octave_scalar_map& c, std::vector<int>& kept) {
  const auto field = [&](const char* name) {
    return c.getfield(name).array_value();
  };
  const NDArray G = field("G");
  const NDArray h = field("h");
  const NDArray w = field("weights");
  const NDArray exact = field("exact");
  const NDArray one_sided = field("one_sided");
  const Rational q = field("quantile")(0);
  Program program;
  for (int j = 0; j < G.columns(); ++j) {
    const Rational lambda = field("lambda")(j);
    program.variables.push_back(
        {lambda, lambda, bound(field("lower")(j)), bound(field("upper")(j))});
  }
  for (int i = 0; i < G.rows(); ++i) {
    if (exact(i) == 0 && w(i) == 0) continue;
    kept.push_back(i);
    program.h.emplace_back(h(i));
    program.G.emplace_back();
    for (int j = 0; j < G.columns(); ++j) {
      program.G.back().emplace_back(G(i, j));
    }
    const auto zero = bound(exact(i) != 0 ? 0 : INFINITY);
    program.variables.push_back({2 * (1 - q) * w(i), 2 * q * w(i), zero,
                                 one_sided(i) != 0 ? std::nullopt : zero});
  }
  return program;
}

// Zero or a bound, whichever is nearest.
Rational nearest_breakpoint(const Variable& variable, const Rational& x) {
  Rational best = variable.clamp(0);
  for (const auto& point : {variable.lower, variable.upper}) {
    if (point && abs(*point - x) < abs(best - x)) best = *point;
  }
  return best;
}

ColumnVector doubles(const Vector& u, int first, int size) {
  ColumnVector values(size);
  for (int k = 0; k < size; ++k) values(k) = u[first + k].get_d();
  return values;
}

octave_scalar_map judge(const octave_scalar_map& c, const NDArray& X,
                        const boolNDArray& hint) {
  std::vector<int> kept;
  const Program program = read_program(c, kept);
  const int n = program.unknowns();
  Vector x;
  Vector start;
  std::vector<bool> basic(hint.data(), hint.data() + n);
  for (int j = 0; j < n; ++j) {
    x.emplace_back(std::isfinite(X(j)) ? X(j) : 0);
    start.push_back(nearest_breakpoint(program.variables[j], x[j]));
    basic[j] = basic[j] || start[j] != x[j];
  }
  for (const int i : kept) basic.push_back(hint(n + i));

  Simplex simplex(program, start);
  simplex.install(basic);
  const std::optional<Vector> best = simplex.solve();

  const Vector u = program.with_residuals(x);
  const Rational f = program.cost(u);
  octave_scalar_map result;
  result.assign("objective", f.get_d());
  result.assign("residual", doubles(u, n, program.rows()));
  result.assign("optimum", best ? program.cost(*best).get_d() : INFINITY);
  result.assign("excess",
                best ? Rational(f - program.cost(*best)).get_d() : -INFINITY);
  result.assign("x", best ? doubles(*best, 0, n) : ColumnVector(n, NAN));
  return result;
}

int rank(const Matrix& G) {
  Program program{std::vector<Vector>(G.rows()), Vector(G.rows()),
                  std::vector<Variable>(G.columns() + G.rows())};
  for (int i = 0; i < G.rows(); ++i) {
    for (int j = 0; j < G.columns(); ++j) program.G[i].emplace_back(G(i, j));
  }
  std::vector<bool> basic(program.variables.size(), false);
  std::fill_n(basic.begin(), G.columns(), true);
  return Simplex(program, Vector(G.columns())).install(basic);
}

}  // namespace
}  // namespace oracle

DEFUN_DLD(
    exact_optimum, args, ,
    "exact = exact_optimum (c, x, basis)\n"
    "rank = exact_optimum (G)\n\n"
    "Solves column_of's c in rational arithmetic. x and the logical\n"
    "basis only say where to start. The fields, rounded at the very end,\n"
    "are the optimum (Inf if there is none), an optimal x, and for the\n"
    "given x its objective, its excess over the optimum, and its\n"
    "residual in the rows in use.") {
  if (args.length() == 1) return ovl(oracle::rank(args(0).matrix_value()));
  if (args.length() != 3) print_usage();
  try {
    return ovl(oracle::judge(args(0).scalar_map_value(), args(1).array_value(),
                             args(2).bool_array_value()));
  } catch (const std::runtime_error& fault) {
    error("exact_optimum: %s", fault.what());
  }
}
