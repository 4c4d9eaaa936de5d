#include "finish/tableau_builder.h"

namespace admm_gat {

void TableauBuilder::build(Point& point, bool is_first) {
  const Column& column = costs_.column();
  list_.clear();
  for (Index j = 0; j < column.unknowns(); ++j) {
    if (columns_.takes_all() || (point.has_basis && point.basic[j]) ||
        !column.cost(j).is_breakpoint(point.x[j])) {
      list_.push_back(j);
    }
  }
  if (point.has_basis && is_first) {
    columns_.add_promising(vertex_, point.x, list_);
  }
  tableau_.reset(rows_.list());
  tableau_.add_unknowns(list_, point.x);
  if (point.has_basis) install_basis(point.basic);
  rows_.freeze(vertex_.residual(), point.y);
  vertex_.write_rows();
  tableau_.reprice();
  if (point.has_basis) {
    vertex_.solve_primal();
    move_to_pieces();
    rows_.freeze(vertex_.residual(), point.y);
  }
}

// Gauss-Jordan elimination with partial pivoting. An unknown that finds no
// pivot stays nonbasic where it is, so a singular basis does no harm.
void TableauBuilder::install_basis(const Flags& basic) {
  list_.clear();  // the rows whose residuals are to leave
  for (Index p = 0; p < tableau_.height(); ++p) {
    if (!basic[tableau_.rows.variable[p]]) list_.push_back(p);
  }
  for (Index q = 0; q < tableau_.width() && !list_.empty(); ++q) {
    if (!basic[tableau_.columns.variable[q]]) continue;
    if (q % 16 == 15) watch_.check();
    const auto best =
        std::max_element(list_.begin(), list_.end(), [&](Index a, Index b) {
          return std::abs(tableau_(a, q)) < std::abs(tableau_(b, q));
        });
    if (!(std::abs(tableau_(*best, q)) >
          Roundoff(costs_.arithmetic()).optimality())) {
      continue;
    }
    tableau_.exchange(*best, q, 0);
    list_.erase(best);
  }
}

void TableauBuilder::follow_costs(VectorXd& y) {
  Tableau::Rows& rows = tableau_.rows;
  for (Index p = 0; p < tableau_.height(); ++p) {
    tableau_.place_row(
        p, costs_[rows.variable[p]].at(rows.value[p], rows.slope[p]));
  }
  for (Index q = 0; q < tableau_.width(); ++q) {
    tableau_.place_column(q, tableau_.columns.value[q]);
  }
  tableau_.reprice();
  rows_.freeze(vertex_.residual(), y);
}

bool TableauBuilder::move_to_pieces() {
  Tableau::Rows& rows = tableau_.rows;
  bool moved = false;
  for (Index p = 0; p < tableau_.height(); ++p) {
    const double value = rows.value[p];
    if (value >= rows.low[p] && value <= rows.high[p]) continue;
    const double end = value < rows.low[p] ? rows.low[p] : rows.high[p];
    if (std::abs(value - end) <= vertex_.noise(p)) {
      rows.value[p] = end;
    } else {
      tableau_.place_row(p, costs_[rows.variable[p]].at(value, 0));
      moved = true;
    }
  }
  if (moved) tableau_.reprice();
  return moved;
}

}  // namespace admm_gat
