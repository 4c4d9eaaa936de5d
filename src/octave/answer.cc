#include "octave/answer.h"

#include "admm/layout.h"
#include "octave/request.h"
#include "octave/unfilled.h"

namespace admm_gat {
namespace {

dim_vector sized(Index rows, Index columns, Index pages) {
  dim_vector size(rows, columns, pages);
  size.chop_trailing_singletons();
  return size;
}

}  // namespace

// A row for each iteration, with NaN after a column has stopped.
octave_value History::as_struct(Index P_size) const {
  if (P.empty()) return ::Matrix();
  const Index pages = count(P);
  Index length = 0;
  for (const auto& column : columns) length = std::max(length, count(column));

  octave_scalar_map fields;
  for (const auto& [name, member] :
       {std::pair("primal_residual", &Iterate::primal_residual),
        std::pair("dual_residual", &Iterate::dual_residual),
        std::pair("objective", &Iterate::objective),
        std::pair("rho", &Iterate::rho)}) {
    NDArray values(sized(length, count(columns) / pages, pages), kNaN);
    for (Index i = 0; i < count(columns); ++i) {
      for (Index k = 0; k < count(columns[i]); ++k) {
        values(i * length + k) = columns[i][k].*member;
      }
    }
    fields.assign(name, values);
  }
  NDArray values(sized(length, P_size, pages), kNaN);
  for (Index page = 0; page < pages; ++page) {
    Eigen::Map<MatrixXd> rows(values.fortran_vec() + page * length * P_size,
                              length, P_size);
    for (Index k = 0; k < std::min(length, count(P[page])); ++k) {
      rows.row(k) = P[page][k];
    }
  }
  fields.assign("P", values);
  return fields;
}

CommonInfo::CommonInfo(Index dual_size, Index P_size, Index columns,
                       Index pages, bool with_history)
    : exitflag(sized(1, columns, pages), 0),
      objective(exitflag.dims(), kNaN),
      gap(exitflag.dims(), kInf),
      dual(unfilled<double>(sized(dual_size, columns, pages))),
      iterations(exitflag.dims(), 0),
      pivots(exitflag.dims(), 0),
      rho(exitflag.dims(), kNaN),
      P(sized(P_size, 1, pages), kNaN) {
  if (!with_history) return;
  history.columns.resize(columns * pages);
  history.P.resize(pages);
}

void CommonInfo::point_to(Outputs& outputs) {
  outputs.exitflag = exitflag.fortran_vec();
  outputs.objective = objective.fortran_vec();
  outputs.gap = gap.fortran_vec();
  outputs.dual = dual.fortran_vec();
  outputs.iterations = iterations.fortran_vec();
  outputs.pivots = pivots.fortran_vec();
  outputs.rho = rho.fortran_vec();
  outputs.P = P.fortran_vec();
  if (history.P.empty()) return;
  outputs.history = history.columns.data();
  outputs.P_history = history.P.data();
}

octave_scalar_map CommonInfo::as_struct(const std::string& message,
                                        double seconds) const {
  octave_scalar_map info;
  info.assign("exitflag", exitflag);
  info.assign("message", message);
  info.assign("objective", objective);
  info.assign("gap", gap);
  info.assign("dual", dual);
  info.assign("iterations", iterations);
  info.assign("pivots", pivots);
  info.assign("rho", rho);
  info.assign("P", P);
  info.assign("history", history.as_struct(P.rows()));
  info.assign("time", seconds);
  return info;
}

Answer::Answer(const Problem& problem, bool with_info, bool with_history)
    : single_(problem.single) {
  const auto each = [&](Index rows) {
    return sized(rows, problem.columns, problem.pages);
  };
  if (single_) {
    x_single_ = unfilled<float>(each(problem.unknowns()));
    outputs_.x_single = x_single_.fortran_vec();
  } else {
    x_ = unfilled<double>(each(problem.unknowns()));
    outputs_.x = x_.fortran_vec();
  }
  if (!with_info) return;
  info_.emplace(problem.rows(), penalised_variables(problem).size,
                problem.columns, problem.pages, with_history);
  info_->point_to(outputs_);
  basis_ = unfilled<bool>(each(problem.unknowns() + problem.rows()));
  outputs_.basis = basis_.fortran_vec();
}

octave_value_list Answer::values(const std::string& message,
                                 double seconds) const {
  const octave_value x = single_ ? octave_value(x_single_) : octave_value(x_);
  if (!info_) return ovl(x);
  octave_scalar_map state;
  state.assign("format", kStateFormat);
  state.assign("x", x);  // shares its memory with X
  state.assign("basis", basis_);
  octave_scalar_map info = info_->as_struct(message, seconds);
  info.assign("state", state);
  return ovl(x, info);
}

}  // namespace admm_gat
