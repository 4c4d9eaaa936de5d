#include "admm/layout.h"

namespace admm_gat {
namespace {

bool has_missing(const Problem& problem) {
  VectorXd h(problem.observations());
  for (Index page = 0; page < problem.H.pages(); ++page) {
    for (Index column = 0; column < problem.H.columns(); ++column) {
      problem.H.read(column, page, h);
      if (h.hasNaN()) return true;
    }
  }
  return false;
}

}  // namespace

Layout::Layout(const Problem& problem)
    : n(problem.unknowns()),
      m(problem.rows()),
      tall(problem.tall()),
      has_x(problem.form != Form::kLad || !tall),
      has_r(problem.form != Form::kCbp || tall || has_missing(problem)) {}

Span penalised_variables(const Problem& problem) {
  const Index n = problem.unknowns();
  if (problem.form == Form::kLad) return {n, problem.rows()};
  return {0, problem.form == Form::kCbp ? n : n + problem.rows()};
}

}  // namespace admm_gat
