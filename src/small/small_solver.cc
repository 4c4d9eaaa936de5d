#include "small/small_solver.h"

namespace admm_gat {
namespace {

// The slope that stands for a constraint, beside observations whose mean is
// one.
constexpr double kWall = 1e6;

// A gain of this share of a slope is no rounding. An entry of x this near to a
// breakpoint, beside the largest, may be on it: only the finish can tell.
constexpr double kSlight = 1e-10;

constexpr int kRoundsForGaps = 2;

}  // namespace

void SmallSolver::start(const Design& design, const SmallDesign& small,
                        const Column& column, Point& point) {
  design_ = &design;
  small_ = &small;
  column_ = &column;
  if (column.revision() != std::exchange(revision_, column.revision())) {
    load_costs();
  }
  const MatrixXd& inverse = small.inverse;
  const auto fit = [&](const VectorXd& h, double* x) {
    products().dots({{inverse.data()},
                     inverse.rows(),
                     inverse.rows(),
                     design.all().data(),
                     design.unknowns()},
                    {h.data()}, {x}, nullptr);
  };
  fit(column.h, point.x.data());
  // Each round takes the last fit for the observations that are missing.
  for (int round = 0; round < kRoundsForGaps && !gaps_.empty(); ++round) {
    std::array<double, kMostSmallUnknowns> step{};
    load_residuals(point.x);
    for (const Index i : gaps_) b_[i] = 0;
    fit(b_, step.data());
    point.x += Eigen::Map<VectorXd>(step.data(), point.x.size());
  }
}

void SmallSolver::load_costs() {
  const SmallDesign& small = *small_;
  const Index m = column_->first_constraint();
  const Index n = column_->unknowns();
  if (left_.size() != small.A.rows()) {
    for (Vec<float>* part : {&left_, &right_, &jump_}) {
      part->setZero(small.A.rows());
    }
    work_.setZero(3 * small.A.rows());
    b_.setZero(small.A.rows());
    size_.resize(column_->rows());
    breakpoint_.resize(SmallDesign::kBreakpoints * n);
  }
  const auto left = column_->left.segment(n, m);
  const auto right = column_->right.segment(n, m);
  unit_ = 2 / (right - left).mean();
  left_.head(m) = (unit_ * left).cast<float>();
  right_.head(m) = (unit_ * right).cast<float>();

  gaps_.clear();
  for (Index i = 0; i < m; ++i) {
    if (left[i] == right[i] && small.has_entries[i]) gaps_.push_back(i);
  }

  Index last = small.first_constraint;
  const auto set = [&](Index row, double below, double above) {
    const double factor = unit_ / small.row_scale[row - small.first_constraint];
    left_[row] = static_cast<float>(std::max(factor * below, -kWall));
    right_[row] = static_cast<float>(std::min(factor * above, kWall));
    if (below != above) last = std::max(last, row + 1);
  };
  for (Index i = m; i < column_->rows(); ++i) {
    set(small.of_equality(i - m), -kInf, kInf);
  }
  // The r of such a row is the breakpoint less x.
  for (Index j = 0; j < n; ++j) {
    const Cost cost = column_->cost(j);
    const double kink = cost.kink();
    const bool has_upper = kink < cost.upper && cost.upper < kFar;
    const bool has_lower = kink > cost.lower && cost.lower > -kFar;
    set(small.of_unknown(j, SmallDesign::kKink), -cost.slope_above(kink),
        -cost.slope_below(kink));
    set(small.of_unknown(j, SmallDesign::kUpper), has_upper ? -kInf : 0, 0);
    set(small.of_unknown(j, SmallDesign::kLower), 0, has_lower ? kInf : 0);
    breakpoint_[SmallDesign::kKink * n + j] = kink;
    breakpoint_[SmallDesign::kUpper * n + j] = has_upper ? cost.upper : kink;
    breakpoint_[SmallDesign::kLower * n + j] = has_lower ? cost.lower : kink;
  }
  rows_ = SmallDesign::in_floats(last);
}

void SmallSolver::load_residuals(const VectorXd& x) {
  const SmallDesign& small = *small_;
  const Index m = column_->first_constraint();
  const Index equalities = column_->rows() - m;
  design_->residual(design_->all(), {x.data()}, column_->h.data(), {b_.data()},
                    size_.data(), Arithmetic::kDouble);
  if (rows_ == small.first_constraint) return;
  auto constraints = b_.segment(small.first_constraint, small.row_scale.size());
  for (Index k = equalities - 1; k >= 0; --k) {
    constraints[k] = std::exchange(b_[m + k], 0);
  }
  for (Index k = 0; k < SmallDesign::kBreakpoints; ++k) {
    constraints.segment(equalities + k * x.size(), x.size()) =
        breakpoint_.segment(k * x.size(), x.size()) - x;
  }
  constraints.array() *= small.row_scale.array();
}

bool SmallSolver::solve(Point& point, Index& pivots) {
  const SmallDesign& small = *small_;
  load_residuals(point.x);
  const Index made = kernels().solve_floats(
      {column_->unknowns(), rows_, small.first_constraint, small.A.rows(),
       small.A.data(), small.rows_of_A.data(), left_.data(), right_.data(),
       b_.data(), work_.data(), tight_.data(), jump_.data()});
  if (made < 0 || !read_basis(point)) return false;
  pivots += made;
  return vertex_.solve(*design_, *column_, tight_rows_, basic_unknowns_,
                       slopes_.data(), point) &&
         !may_be_wrong(point);
}

// False if it is none: an equality is not tight, or an unknown is so twice.
bool SmallSolver::read_basis(Point& point) {
  const SmallDesign& small = *small_;
  const Index m = column_->first_constraint();
  const Index n = column_->unknowns();
  const double* const left = column_->left.data() + n;
  const double* const right = column_->right.data() + n;
  const float* const jump = jump_.data();
  double* const y = point.y.data();
#pragma omp simd
  for (Index i = 0; i < m; ++i) {
    const double below = left[i];
    const double above = right[i];
    y[i] = static_cast<double>(jump[i]) > 0 ? above : below;
  }

  point.has_basis = true;
  point.basic.setOnes();
  tight_rows_.clear();
  for (Index slot = 0; slot < n; ++slot) {
    const Index row = tight_[slot];
    if (row >= small.first_unknown) {
      const Index j = (row - small.first_unknown) % n;
      point.x[j] = breakpoint_[row - small.first_unknown];
      point.basic[j] = false;
    } else {
      const Index i = row < m ? row : m + row - small.first_constraint;
      tight_rows_.push_back(i);
      y[i] = 0;
      point.basic[n + i] = false;
    }
  }

  basic_unknowns_.clear();
  for (Index j = 0; j < n; ++j) {
    if (!point.basic[j]) continue;
    const Cost cost = column_->cost(j);
    const bool is_below = jump[small.of_unknown(j, SmallDesign::kKink)] > 0;
    slopes_[count(basic_unknowns_)] = is_below ? cost.left : cost.right;
    basic_unknowns_.push_back(j);
  }
  return count(basic_unknowns_) == count(tight_rows_) &&
         !point.basic.tail(column_->rows() - m).any();
}

// What floats may have missed. The sides of the residuals are the
// certificate's.
bool SmallSolver::may_be_wrong(const Point& point) const {
  const VectorXd& length = small_->length;
  const double most_gain = kSlight / unit_;
  for (const Index i : tight_rows_) {
    if (column_->row_cost(i).gain(0, point.y[i]) > most_gain) return true;
  }
  const double near = kSlight * point.x.cwiseAbs().dot(length);
  for (Index j = 0, k = 0; j < point.x.size(); ++j) {
    const Cost cost = column_->cost(j);
    const double x = point.x[j];
    const double price = point.basic[j] ? slopes_[k++] : vertex_.price(j);
    const double away = std::abs(x - cost.nearest_breakpoint(x)) * length[j];
    if (cost.gain(x, price) > most_gain * length[j] ||
        (away > 0 && away < near)) {
      return true;
    }
  }
  return false;
}

}  // namespace admm_gat
