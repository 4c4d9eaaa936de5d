#include "octave/general.h"

#include <numeric>

#include "admm/first_penalty.h"
#include "admm/loop.h"
#include "octave/answer.h"
#include "octave/console.h"
#include "octave/general_request.h"

namespace admm_gat {
namespace {

// A residual is measured against its terms. Where those tend to zero too, it is
// measured against this share of the most that they have been.
constexpr double kLeastScale = 1e-3;
// The relative error that is expected of a user's step.
constexpr double kRounding = 64 * kEps;

class GeneralSolver final : public Splitting<double>,
                            public StoppingRule,
                            public Watch {
 public:
  GeneralSolver(const GeneralRequest& request, Console& console,
                CommonInfo& info);

  Index active() const override { return count(active_); }
  Penalties<double>& penalties() override { return penalties_; }
  void update_x() override;
  Residuals<double> update_z_and_d(Index i) override;
  void follow_penalties(bool P_changed) override;

  bool needs_residuals(Index /*iterations*/) const override { return false; }
  void review(Index iterations) override;
  void check() override;

  struct State {
    VectorXd c, x, z, d, Ax, Bz;
    octave_value W, x_cache, z_cache;
    Iterate last{kInf, kInf, kNaN, 1};
    double primal_scale = 0, dual_scale = 0;
    double unit = 1;  // of rho, in which the residuals are balanced
  };
  // The given member of every column, side by side.
  octave_value gather(VectorXd State::*member, Index rows) const;
  const Tally& tally() const { return tally_; }

 private:
  double rho(Index i) const {
    return states_[active_[i]].unit * penalties_.rho(i);
  }
  double first_residual(Index i, double unit);
  VectorXd weighted(Index i, const VectorXd& v) const;
  void renew_W(Index i);
  void retire(Index i, Flag flag, Index iterations);

  const GeneralRequest& request_;
  Console& console_;
  CommonInfo& info_;
  // Without a given penalty, the balancing does not depend on the units.
  const bool finds_units_;
  VectorXd row_norms_, balanced_norms_;
  Penalties<double> penalties_;
  std::vector<State> states_;
  Indices active_;  // the columns at work
  VectorXd r_, dz_;
  Tally tally_;
};

GeneralSolver::GeneralSolver(const GeneralRequest& request, Console& console,
                             CommonInfo& info)
    : request_(request),
      console_(console),
      info_(info),
      finds_units_(!request.settings.own_penalties() &&
                   request.full_P.size() == 0 &&
                   request.settings.balance.adapt != Balance::kOff),
      row_norms_(request.A.squares_times(
          VectorXd::Ones(request.A.columns(request.p)))),
      balanced_norms_(finds_units_ && !row_norms_.isZero(0)
                          ? row_norms_ / row_norms_.mean()
                          : row_norms_),
      penalties_(request.settings.balance, balanced_norms_, request.columns),
      states_(request.columns),
      active_(request.columns) {
  const Settings& settings = request.settings;
  VectorXd P = VectorXd::Ones(request.p);
  if (!settings.P.empty()) settings.P.read(0, 0, P);
  penalties_.reset_P(P);
  std::iota(active_.begin(), active_.end(), 0);
  for (const Index i : active_) {
    State& s = states_[i];
    s.c = s.d = s.Bz = VectorXd::Zero(request.p);
    s.z = VectorXd::Zero(request.B.columns(request.p));
    request.c.read(i, 0, s.c);
    penalties_.reset_rho(i, settings.rho.empty() ? 1 : settings.rho.at(i, 0));
    if (finds_units_) {
      s.unit = first_penalty([&](double u) { return first_residual(i, u); });
    }
    renew_W(i);
  }
}

// Of a trial iteration. Where the constraint is met at once, all that is left
// is the rounding of A x - c, which tells the curvature of f in the same way.
double GeneralSolver::first_residual(Index i, double unit) {
  check();
  if (console_.seconds() >= request_.settings.time_limit) return kNaN;
  State& s = states_[i];
  s.unit = unit;
  renew_W(i);
  const Operator& A = request_.A;
  const VectorXd v = s.c - A.times(request_.xstep(s.c, s.W, i, s.x_cache,
                                                  A.columns(request_.p)));
  const VectorXd z = request_.zstep(v, s.W, i, s.z_cache, s.z.size());
  return (request_.B.times(z) - v).stableNorm() + kRounding * v.stableNorm();
}

// W v, for column i.
VectorXd GeneralSolver::weighted(Index i, const VectorXd& v) const {
  if (request_.full_P.size() > 0) {
    return rho(i) * request_.full_P * v;
  }
  return rho(i) * penalties_.P().cwiseProduct(v);
}

void GeneralSolver::renew_W(Index i) {
  State& s = states_[active_[i]];
  if (request_.full_P.size() > 0) {
    ::Matrix W(request_.p, request_.p);
    Eigen::Map<MatrixXd>(W.fortran_vec(), request_.p, request_.p) =
        rho(i) * request_.full_P;
    s.W = W;
  } else {
    s.W = DiagMatrix(to_octave(rho(i) * penalties_.P()));
  }
  s.x_cache = s.z_cache = ::Matrix();
}

void GeneralSolver::update_x() {
  const Index size = request_.A.columns(request_.p);
  for (const Index column : active_) {
    State& s = states_[column];
    if (s.x.size() == 0 && !request_.settings.x0.empty()) {
      s.x.resize(size);
      request_.settings.x0.read(column, 0, s.x);
    } else {
      s.x = request_.xstep(s.c - s.Bz - s.d, s.W, column, s.x_cache, size);
    }
    s.Ax = request_.A.times(s.x);
  }
}

Residuals<double> GeneralSolver::update_z_and_d(Index i) {
  State& s = states_[active_[i]];
  const VectorXd z_before = s.z;
  const VectorXd Bz_before = s.Bz;
  s.z =
      request_.zstep(s.c - s.Ax - s.d, s.W, active_[i], s.z_cache, s.z.size());
  s.Bz = request_.B.times(s.z);
  r_ = s.Ax + s.Bz - s.c;
  s.d += r_;

  const VectorXd change = weighted(i, s.Bz - Bz_before);
  s.last.primal_residual = r_.stableNorm();
  s.last.dual_residual = request_.A.transposed_times(change).stableNorm();
  // A full P mixes the coordinates, so it is taken into dz.
  if (request_.full_P.size() > 0) {
    dz_ = change / rho(i);
  } else {
    dz_ = request_.B.squares_times((s.z - z_before).cwiseAbs2()).cwiseSqrt();
  }
  return {r_.data(), dz_.data()};
}

void GeneralSolver::follow_penalties(bool P_changed) {
  for (Index i = 0; i < active(); ++i) {
    const double factor = penalties_.rho_before_over_rho(i);
    if (factor == 1 && !P_changed) continue;
    states_[active_[i]].d.array() *=
        factor * penalties_.P_before_over_P().array();
    renew_W(i);
  }
}

void GeneralSolver::review(Index iterations) {
  const Settings& settings = request_.settings;
  const bool last = iterations == settings.max_iterations ||
                    console_.seconds() >= settings.time_limit;
  if (settings.history && iterations > 0) {
    info_.history.P[0].push_back(penalties_.P());
  }
  for (Index i = active() - 1; i >= 0; --i) {
    State& s = states_[active_[i]];
    s.last.rho = rho(i);
    if (iterations > 0) {
      if (settings.history) info_.history.columns[active_[i]].push_back(s.last);
      if (active_[i] == 0 && console_.wants_iterates()) {
        console_.show(iterations, s.last);
      }
    }
    const auto small = [&](double residual, double terms, double& scale) {
      scale = std::max(scale, kLeastScale * terms);
      return residual <= settings.tolerance * std::max(scale, terms);
    };
    const bool primal = small(
        s.last.primal_residual,
        std::max({s.Ax.stableNorm(), s.Bz.stableNorm(), s.c.stableNorm()}),
        s.primal_scale);
    const bool dual = small(
        s.last.dual_residual,
        weighted(i, s.d).cwiseProduct(row_norms_.cwiseSqrt()).stableNorm(),
        s.dual_scale);

    if (!s.x.allFinite() || !s.z.allFinite() || !s.d.allFinite()) {
      retire(i, Flag::kFailure, iterations);
    } else if (primal && dual && iterations > 0) {
      retire(i, Flag::kOptimal, iterations);
    } else if (last) {
      retire(i, Flag::kLimit, iterations);
    }
  }
}

void GeneralSolver::retire(Index i, Flag flag, Index iterations) {
  const Index column = active_[i];
  info_.exitflag(column) = static_cast<int>(flag);
  info_.iterations(column) = static_cast<double>(iterations);
  info_.rho(column) = rho(i);
  Eigen::Map<VectorXd>(info_.dual.fortran_vec() + column * request_.p,
                       request_.p) = weighted(i, states_[column].d);
  tally_.add(flag);
  penalties_.move(active() - 1, i);
  active_[i] = active_.back();
  active_.pop_back();
}

void GeneralSolver::check() {
  console_.poll(static_cast<double>(tally_.total()) /
                static_cast<double>(request_.columns));
}

octave_value GeneralSolver::gather(VectorXd State::*member, Index rows) const {
  ::Matrix all(rows, request_.columns);
  for (Index i = 0; i < request_.columns; ++i) {
    std::copy_n((states_[i].*member).data(), rows,
                all.fortran_vec() + i * rows);
  }
  return request_.single ? octave_value(FloatMatrix(all)) : octave_value(all);
}

}  // namespace

octave_value_list solve_general(const Caller& caller,
                                const octave_value_list& args, int nargout) {
  const GeneralRequest request(caller, args);
  const Index p = request.p;
  Console console(caller, request.display);
  CommonInfo info(p, p, request.columns, 1, request.settings.history);
  GeneralSolver solver(request, console, info);
  run_admm<double>(solver, Schedule{request.settings.balance.adapt}, solver,
                   solver);

  const std::string message = summary(solver.tally(), "column", false);
  console.conclude(solver.tally(), message, nargout > 2);
  octave_scalar_map fields = info.as_struct(message, console.seconds());
  if (request.full_P.size() > 0) {
    ::Matrix P(p, p);
    std::copy_n(request.full_P.data(), p * p, P.fortran_vec());
    fields.assign("P", P);
  } else {
    fields.assign("P", to_octave(solver.penalties().P()));
  }
  using State = GeneralSolver::State;
  return ovl(solver.gather(&State::x, request.A.columns(p)),
             solver.gather(&State::z, request.B.columns(p)), fields);
}

}  // namespace admm_gat
