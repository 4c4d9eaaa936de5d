#include "finish/finish.h"

#include "linalg/statistics.h"

namespace admm_gat {
namespace {

// The rows whose sign a good start leaves in doubt. Its error in a typical row
// falls as sqrt(n / m) of a typical residual.
Index rows_in_doubt(Index m, Index n) {
  // In a very tall problem, spare rows cost less than another pass over G.
  const double width = m > 20000 ? 3 : 1.2;
  const Index wanted =
      n + 8 + std::lround(width * std::sqrt(static_cast<double>(m * n)));
  return 3 * wanted > 2 * m ? m : wanted;
}

}  // namespace

Finish::Finish(Index rows, Index unknowns, Precision precision, Watch& watch)
    : precision_(precision),
      watch_(watch),
      tableau_(costs_),
      simplex_(costs_, tableau_, watch),
      vertex_(costs_, tableau_, rows, unknowns),
      rows_(costs_, rows),
      columns_(costs_, tableau_, unknowns),
      direction_(unknowns),
      change_(rows) {}

Finish::Outcome Finish::solve(const Design& design, const Column& column,
                              const Care& care, bool close, Point& point) {
  const Index m = design.rows();
  const Index n = design.unknowns();
  point_ = &point;
  nudge_ = 1e-10;
  proved_feasible_ = column.first_equality() == m;
  leaned_ = undetermined_ = false;
  // An old basis may be a little infeasible; low walls mend that gently.
  costs_.reset(design, column, point.has_basis);
  simplex_.reset();
  columns_.reset();
  vertex_.reset(point, care.extended);

  if (!point.has_basis) columns_.thin_out(point.x);
  anchor_ = point.x;
  vertex_.compute_residual();
  rows_.reset(point, vertex_.residual(), close ? rows_in_doubt(m, n) : m);
  build_tableau();

  // Far more than any problem has been seen to need.
  const Index budget = 5000 + 200 * std::min(m, n) + 5 * std::max(m, n);
  bool repaired = false;
  for (Index round = 0; 10 * round + pivots() < budget; ++round) {
    watch_.check();
    if (!vertex_.price() && !repaired) {
      rebuild_tableau();
      repaired = true;
      continue;
    }
    const double tolerance = care.tolerance * costs_.dual_norm(point.y);
    if (!std::isfinite(tolerance + point.x.sum())) break;
    if (columns_.renew(vertex_, point.x, tolerance)) {
      pivot(tolerance);
      repaired = false;
    } else if (located_ || settle()) {
      if (const std::optional<Outcome> outcome = review_walls()) {
        return *outcome;
      }
    }
  }
  return Outcome::kGaveUp;
}

// Makes the tableau of the point, whose residual is up to date.
void Finish::build_tableau() {
  const Column& column = costs_.column();
  list_.clear();
  for (Index j = 0; j < column.unknowns(); ++j) {
    if ((point_->has_basis && point_->basic[j]) ||
        !column.cost(j).is_breakpoint(point_->x[j])) {
      list_.push_back(j);
    }
  }
  if (point_->has_basis && pivots() == 0) {
    columns_.add_promising(*point_, list_);
  }
  tableau_.reset(rows_.list());
  tableau_.add_unknowns(list_, point_->x);
  if (point_->has_basis) install_basis();
  rows_.freeze(vertex_.residual(), point_->y);
  vertex_.write_rows();
  tableau_.reprice();
  if (point_->has_basis) {
    vertex_.locate();
    vertex_.correct_pieces();
    rows_.freeze(vertex_.residual(), point_->y);
  }
  located_ = true;
}

// Gauss-Jordan elimination with partial pivoting. An unknown that finds no
// pivot stays nonbasic where it is, so a singular basis does no harm.
void Finish::install_basis() {
  list_.clear();  // the rows whose residuals are to leave
  for (Index p = 0; p < tableau_.height(); ++p) {
    if (!point_->basic[tableau_.rows.variable[p]]) list_.push_back(p);
  }
  for (Index q = 0; q < tableau_.width() && !list_.empty(); ++q) {
    if (!point_->basic[tableau_.columns.variable[q]]) continue;
    if (q % 16 == 15) watch_.check();
    const auto best =
        std::max_element(list_.begin(), list_.end(), [&](Index a, Index b) {
          return std::abs(tableau_(a, q)) < std::abs(tableau_(b, q));
        });
    if (!(std::abs(tableau_(*best, q)) > 1e-13)) continue;
    tableau_.exchange(*best, q, 0);
    list_.erase(best);
  }
}

void Finish::rebuild_tableau() {
  vertex_.read_basis();
  vertex_.compute_residual();
  build_tableau();
}

void Finish::pivot(double tolerance) {
  const Index q =
      simplex_.run({columns_.pivots_a_round(), tolerance,
                    nudge_ * vertex_.magnitude(), rows_.any_frozen()});
  located_ = false;
  vertex_.read_x();
  if (q >= 0) {
    const Tableau::Columns& columns = tableau_.columns;
    read_edge(q, columns.price[q] > columns.right[q] ? 1 : -1);
    retreat();
  }
}

// The prices are optimal. True if they stay so at the true values of the basic
// variables, and with every frozen row on its side.
bool Finish::settle() {
  const bool exact = vertex_.locate();
  const bool moved = vertex_.correct_pieces();
  if (moved && simplex_.take_back_nudges()) {
    nudge_ = std::max(nudge_ / 30, kEps);
  }
  located_ = true;

  const Index crossed = rows_.find_crossed(vertex_.residual(), point_->y);
  if (crossed > tableau_.height()) {
    direction_ = point_->x - anchor_;
    retreat();
    return false;
  }
  if (crossed > 0) {
    anchor_ = point_->x;
    rows_.add_crossed(vertex_.residual(), tableau_.height() / 4);
  }
  if (crossed > 0 || !exact) {
    vertex_.read_basis();
    build_tableau();
    return false;
  }
  return !moved;
}

// Too few rows let x run away along direction_. Goes back, and takes the rows
// that would have stopped it.
void Finish::retreat() {
  change_.compute_change(costs_.design(), direction_);
  point_->x = anchor_;
  point_->has_basis = false;
  costs_.column().confine(point_->x);
  vertex_.compute_residual();
  rows_.add_blocking(vertex_.residual(), change_.r, 1 + tableau_.height() / 2);
  build_tableau();
}

// Whether any basic variable is past a bound, or at one with the wall's slope.
Finish::Contact Finish::find_contact() {
  Contact contact = Contact::kNone;
  for (Index p = 0; p < tableau_.height(); ++p) {
    const Index v = tableau_.rows.variable[p];
    if (costs_.column().is_plain_residual(v)) continue;
    const SoftCost cost = costs_[v];
    if (!cost.is_outside(tableau_.piece(p))) continue;
    double& value = tableau_.rows.value[p];
    if (std::abs(value - cost.clamp(value)) > vertex_.noise(p)) {
      contact = Contact::kClimbed;
    } else {
      value = cost.clamp(value);
      contact = std::max(contact, Contact::kLeaning);
    }
  }
  return contact;
}

bool Finish::is_all_but_feasible() {
  const double tolerance = precision_.feasibility / 100;
  const Design& design = costs_.design();
  direction_ = point_->x;
  costs_.column().confine(direction_);
  direction_ -= point_->x;
  return design.largest_scaled(direction_) <=
             tolerance * design.largest_scaled(point_->x) &&
         vertex_.is_feasible(tolerance);
}

// The soft costs are at their optimum. It is the true one unless a variable has
// climbed a wall.
std::optional<Finish::Outcome> Finish::review_walls() {
  const Contact contact = find_contact();
  if (costs_.seeking_feasibility()) {
    if (contact == Contact::kClimbed) {
      if (!vertex_.is_feasible(precision_.feasibility / 2)) {
        point_->y.head(costs_.column().first_equality()).setZero();
        return Outcome::kInfeasible;
      }
      // Too little to be told from rounding in h.
      vertex_.absorb_infeasibility();
      rebuild_tableau();
    }
    proved_feasible_ = true;
    costs_.raise_walls();
  } else if (contact == Contact::kClimbed) {
    // Chasing the last digits of an ill-conditioned system would blow up y.
    if (is_all_but_feasible()) {
      vertex_.read_basis();
      return Outcome::kOptimal;
    }
    if (proved_feasible_ || costs_.walls_are_low()) {
      costs_.raise_walls();
    } else {
      costs_.seek_feasibility();
    }
    leaned_ = located_ = false;
  } else if (contact == Contact::kNone || std::exchange(leaned_, true)) {
    // Leaning is optimal too, but its y is large, so one try is made without.
    conclude();
    return Outcome::kOptimal;
  }
  follow_costs();
  return std::nullopt;
}

// Puts every variable on its piece of costs that have changed.
void Finish::follow_costs() {
  Tableau::Rows& rows = tableau_.rows;
  for (Index p = 0; p < tableau_.height(); ++p) {
    tableau_.place_row(
        p, costs_[rows.variable[p]].at(rows.value[p], rows.slope[p]));
  }
  for (Index q = 0; q < tableau_.width(); ++q) {
    tableau_.place_column(q, tableau_.columns.value[q]);
    tableau_.columns.offset[q] = 0;
  }
  tableau_.reprice();
  rows_.freeze(vertex_.residual(), point_->y);
  anchor_ = point_->x;
}

void Finish::conclude() {
  vertex_.read_basis();
  undetermined_ = has_null_direction();
  vertex_.snap_to_breakpoints();
}

// Sets direction_ to the change in x as column q's variable moves by `sign`.
void Finish::read_edge(Index q, double sign) {
  const VectorXd& unit = costs_.design().unit();
  direction_.setZero();
  const Index own = tableau_.columns.variable[q];
  if (tableau_.is_unknown(own)) direction_[own] = sign * unit[own];
  for (Index p = 0; p < tableau_.height(); ++p) {
    const Index v = tableau_.rows.variable[p];
    if (tableau_.is_unknown(v)) {
      direction_[v] = -sign * tableau_(p, q) * unit[v];
    }
  }
}

// Tries the edges of the free unknowns that did not become basic, after a look
// at the condition of those that did.
bool Finish::has_null_direction() {
  if (vertex_.is_nearly_singular()) return true;
  const Column& column = costs_.column();
  const Design& design = costs_.design();
  for (Index j = 0; j < column.unknowns(); ++j) {
    if (point_->basic[j] || !column.cost(j).free()) continue;
    list_.assign(1, j);
    tableau_.add_unknowns(list_, point_->x);
    read_edge(tableau_.width() - 1, 1);
    tableau_.remove_column(tableau_.width() - 1);
    change_.compute_change(design, direction_);
    design.weigh_rows(column, weight_);
    if (change_.r.cwiseAbs().dot(weight_) <=
        kDependent * change_.size.dot(weight_)) {
      return true;
    }
  }
  return false;
}

}  // namespace admm_gat
