// Columns enter a block in the user's units and leave in them. Inside, each has
// a unit of its own for z and one for its slopes, chosen so that rho = 1 is a
// good start. That makes the work independent of the units of the data.
#include "admm/block.h"
#include "linalg/statistics.h"

namespace admm_gat {
namespace {

// The typical size, in ADMM's units, of the residual of a tall problem and of
// the h of a wide one. The h of CBP gets size one.
constexpr double kTallResidual = 3;
constexpr double kWideData = 12;

// How far apart the sizes in one column may be, in single precision and
// wherever x and r share a unit.
constexpr double kSpan = 1e4;

double median_size(const VectorXd& v, VectorXd& work) {
  work.head(v.size()) = v.cwiseAbs();
  double* const middle = work.data() + (v.size() - 1) / 2;
  std::nth_element(work.data(), middle, work.data() + v.size());
  return *middle;
}

double typical(const VectorXd& v) { return typical_size(v.data(), v.size()); }

}  // namespace

template <typename Real>
void Block<Real>::clear(const VectorXd* P) {
  active_ = 0;
  support_.clear();
  uses_first_step_ = true;
  refactor_due_ = P != nullptr || sparse_step_;
  if (P == nullptr) {
    penalties_.reset_P(Vec<Real>::Ones(layout_.size()));
    return;
  }
  const auto scaled = P->array() / scale().array().square();
  penalties_.reset_P(
      (scaled > 0 && scaled < kInf).select(scaled, 1).template cast<Real>());
}

template <typename Real>
void Block<Real>::add(Index id, const Column& column, const Start& start) {
  const Index i = active_++;
  if (i > 0 && column.revision() == revision_ && slots_[i - 1].cone) {
    slots_[i] = slots_[i - 1];
  } else {
    load_costs(i, column);
  }
  revision_ = column.revision();
  slots_[i].id = id;
  slots_[i].may_cap = constraint_.rescaled() && column.first_constraint() > 0;
  load_state(i, column, start);
}

template <typename Real>
bool Block<Real>::restart_finer(Index i, const Column& column,
                                const VectorXd& x) {
  if (!layout_.tall || !constraint_.rescaled()) return false;
  const Index fitted = (Z_.col(i).tail(layout_.m).array() == 0).count();
  if (2 * fitted < layout_.m + layout_.n) return false;
  const double before = slots_[i].unit;
  load_state(i, column, Start{&x});
  return 4 * slots_[i].unit < before;
}

template <typename Real>
bool Block<Real>::restart_uncapped(Index i, const Column& column) {
  const auto residual = Z_.col(i).tail(layout_.m);
  const Indices& capped = slots_[i].capped;
  if (std::none_of(capped.begin(), capped.end(),
                   [&](Index row) { return residual[row] == 0; })) {
    return false;
  }
  slots_[i].may_cap = false;
  load_state(i, column, Start{});
  return true;
}

// A gross outlier would swamp its own multiplier, and the first steps. To pull
// it in leaves the optimum where it is, unless the fit then reaches it.
template <typename Real>
void Block<Real>::cap_outliers(Index i, Eigen::Ref<VectorXd> values) {
  Slot& slot = slots_[i];
  const double cap = kSpan * slot.unit;
  if (!slot.may_cap || values.lpNorm<Eigen::Infinity>() <= cap) return;
  for (Index row = 0; row < values.size(); ++row) {
    if (std::abs(values[row]) <= cap) continue;
    values[row] = std::copysign(cap, values[row]);
    slot.capped.push_back(row);
  }
}

template <typename Real>
void Block<Real>::load_costs(Index i, const Column& column) {
  const Index size = layout_.size();
  const auto part = [&](const VectorXd& all) {
    return all.segment(layout_.first(), size);
  };
  const auto unit = part(constraint_.unit());
  Slot& slot = slots_[i];
  slot.costs = i;
  slot.cost_unit = 1;
  if (constraint_.rescaled()) {
    // Go by the residuals, if they have costs.
    const Index skip = column.first_constraint() > 0 ? layout_.r_offset() : 0;
    work_.head(size) =
        (part(column.right) - part(column.left)).cwiseProduct(unit);
    slot.cost_unit =
        divisor(typical_size(work_.data() + skip, size - skip) / 2);
  }
  const auto to_admm = unit * (1 / slot.cost_unit);
  left_.col(i) = part(column.left).cwiseProduct(to_admm).template cast<Real>();
  right_.col(i) =
      part(column.right).cwiseProduct(to_admm).template cast<Real>();
  lower_.col(i) = part(column.lower).template cast<Real>();
  upper_.col(i) = part(column.upper).template cast<Real>();
  const auto unitless = [&](const VectorXd& bounds) {
    const auto bound = bounds.head(layout_.n).array();
    return (bound == 0 || bound.isInf()).all();
  };
  slot.cone = unitless(column.lower) && unitless(column.upper);
}

template <typename Real>
void Block<Real>::load_state(Index i, const Column& column,
                             const Start& start) {
  Slot& slot = slots_[i];
  slot.fresh = true;
  slot.capped.clear();
  slot.provisional =
      constraint_.rescaled() && layout_.tall && start.x == nullptr;
  load_data(i, column);
  if (start.x != nullptr) {
    load_guess(i, column, *start.x);
  } else {
    cap_outliers(i, data_.head(column.first_constraint()));
  }
  store_data(i);

  if (!slot.cone) {
    const Index n = layout_.n;
    const auto to_admm = constraint_.scale().head(n) / slot.unit;
    lower_.col(slot.costs).head(n) =
        column.lower.head(n).cwiseProduct(to_admm).template cast<Real>();
    upper_.col(slot.costs).head(n) =
        column.upper.head(n).cwiseProduct(to_admm).template cast<Real>();
  }
  const double rho = start.rho * slot.unit / slot.cost_unit;
  penalties_.reset_rho(i, rho > 0 && rho < kInf ? rho : 1);
  D_.col(i).setZero();
  if (start.y != nullptr) load_multiplier(i, *start.y);
  admm_kernels<Real>().prepare(column_view(i));
}

// Sets data_ to the scaled h, and the unit from that.
template <typename Real>
void Block<Real>::load_data(Index i, const Column& column) {
  data_ = column.h.cwiseProduct(row_scale());
  double size = 0;
  if (layout_.has_r) {
    size = typical(data_) /
           (layout_.tall || column.first_constraint() == 0 ? 1 : kWideData);
    // ADMM alone has no finish to rescue it from outliers in many rows.
    if (std::is_same_v<Real, double> && slots_[i].may_cap) {
      const double middle = median_size(data_, work_);
      if (size > kSpan * middle && middle > 0) size = middle;
    }
  } else {
    constraint_.to_basis(data_, work_);
    size = typical_size(data_.data(), constraint_.rank());
  }
  slots_[i].unit = constraint_.rescaled() ? divisor(size) : 1;
  Z_.col(i).setZero();
  centre_.col(i).setZero();
}

// Sets z to the point x. LAD then works on x's residual, in place of h.
template <typename Real>
void Block<Real>::load_guess(Index i, const Column& column, const VectorXd& x) {
  double& unit = slots_[i].unit;
  if (layout_.has_r) {
    // Not h - r, of which an outlier would leave only rounding.
    residual_.compute_change(design_, {x.data()}, Arithmetic::kDouble);
    VectorXd& r = residual_.r;
    r.array() *= row_scale().array();
    data_.swap(r);
    r += data_;
    data_ = -data_;
    for (Index row = 0; row < layout_.m; ++row) {
      if (!column.uses(row)) r[row] = 0;
    }
    if (layout_.tall && constraint_.rescaled()) {
      unit = std::max(typical(r) / kTallResidual,
                      unit * (layout_.has_x ? 1 / kSpan : kEps));
    }
    cap_outliers(i, r.head(column.first_constraint()));
    if (!layout_.has_x) data_.setZero();
    data_ += r;
    Z_.col(i).tail(layout_.m) = (r / unit).template cast<Real>();
  }
  if (layout_.has_x) {
    Z_.col(i).head(layout_.n) =
        (x.cwiseProduct(scale().head(layout_.n)) / unit).template cast<Real>();
  } else {
    centre_.col(i) = x;
  }
}

template <typename Real>
void Block<Real>::store_data(Index i) {
  const auto data = (data_ * (1 / slots_[i].unit)).template cast<Real>();
  C_.col(i).head(layout_.r_offset()).setZero();
  if (layout_.has_r) {
    C_.col(i).tail(layout_.m) = data;
  } else {
    H_.col(i) = data.head(H_.rows());
  }
}

// At the optimum, rho P d is the vector of prices [G' y; y].
template <typename Real>
void Block<Real>::load_multiplier(Index i, const VectorXd& y) {
  design_.prices(design_.all(), {y.data()}, {work_.data()});
  work_.tail(layout_.m) = y;
  D_.col(i) =
      (work_.segment(layout_.first(), layout_.size()).cwiseQuotient(scale()) /
       slots_[i].cost_unit)
          .template cast<Real>()
          .cwiseProduct(penalties_.inverse_P()) /
      penalties_.rho(i);
}

// The first x step is a least-squares fit, whose residual gives the unit.
template <typename Real>
void Block<Real>::settle_unit(Index i) {
  const Index m = layout_.m;
  r_.head(m) = C_.col(i).tail(m) - W_.col(i).tail(m);
  const double finest =
      layout_.has_x || std::is_same_v<Real, float> ? 1 / kSpan : kSpan * kEps;
  const double size =
      std::max(typical_size(r_.data(), m) / kTallResidual, finest);
  slots_[i].unit *= size;
  const auto factor = static_cast<Real>(1 / size);
  C_.col(i) *= factor;
  W_.col(i) *= factor;
  S_.col(i) *= factor;
  if (slots_[i].cone) return;
  lower_.col(slots_[i].costs) *= factor;
  upper_.col(slots_[i].costs) *= factor;
}

template <typename Real>
void Block<Real>::read(Index i, const Column& column, Point& point) {
  const Slot& slot = slots_[i];
  const auto to_user = constraint_.unit().head(layout_.n) * slot.unit;
  auto S = work_.head(S_.rows());
  S = S_.col(i).template cast<double>();

  if (layout_.has_x) {
    for (Index j = 0; j < layout_.n; ++j) {
      const Real z = Z_(j, i);
      point.x[j] = z * to_user[j];
      if (z == lower_(j, slot.costs)) point.x[j] = column.lower[j];
      if (z == upper_(j, slot.costs)) point.x[j] = column.upper[j];
    }
  } else {
    constraint_.from_basis(S, point.x);
    point.x = centre_.col(i) + point.x.cwiseProduct(to_user);
  }
  column.confine(point.x);

  if (layout_.has_r) {
    point.y = penalties_.P()
                  .cwiseProduct(D_.col(i))
                  .tail(layout_.m)
                  .template cast<double>();
  } else {
    constraint_.from_basis(S, point.y);
  }
  point.y.array() *= row_scale().array() * (penalties_.rho(i) * slot.cost_unit);
  if (!std::isfinite(point.y.sum())) point.y.setZero();
  point.has_basis = false;
}

template <typename Real>
double Block<Real>::rho(Index i) const {
  return penalties_.rho(i) * slots_[i].cost_unit / slots_[i].unit;
}

template <typename Real>
void Block<Real>::read_P(Span span, double* P) const {
  Eigen::Map<VectorXd>(P, span.size) =
      penalties_.P()
          .template cast<double>()
          .cwiseProduct(scale().cwiseAbs2())
          .segment(span.first - layout_.first(), span.size);
}

// block.cc instantiates the rest of the class.
#define INSTANTIATE(Real)                                             \
  template void Block<Real>::clear(const VectorXd*);                  \
  template void Block<Real>::add(Index, const Column&, const Start&); \
  template bool Block<Real>::restart_finer(Index, const Column&,      \
                                           const VectorXd&);          \
  template bool Block<Real>::restart_uncapped(Index, const Column&);  \
  template void Block<Real>::settle_unit(Index);                      \
  template void Block<Real>::read(Index, const Column&, Point&);      \
  template double Block<Real>::rho(Index) const;                      \
  template void Block<Real>::read_P(Span, double*) const;
INSTANTIATE(float)
INSTANTIATE(double)

}  // namespace admm_gat
