// Makes the tableau of a point, and keeps each variable on the right piece of
// its cost.
#pragma once

#include "finish/working_columns.h"
#include "finish/working_rows.h"

namespace admm_gat {

class TableauBuilder {
 public:
  TableauBuilder(const ElasticCosts& costs, Tableau& tableau, Vertex& vertex,
                 WorkingRows& rows, WorkingColumns& columns, Watch& watch)
      : costs_(costs),
        tableau_(tableau),
        vertex_(vertex),
        rows_(rows),
        columns_(columns),
        watch_(watch) {}

  // The residual of the point must be up to date. The first tableau of a basis
  // also gets the columns that promise a gain.
  void build(Point& point, bool is_first);

  // Puts every variable on its piece of costs that have changed.
  void follow_costs(VectorXd& y);

  // Moves the variables that have left their pieces. True if there were any.
  bool move_to_pieces();

 private:
  void install_basis(const Flags& basic);

  const ElasticCosts& costs_;
  Tableau& tableau_;
  Vertex& vertex_;
  WorkingRows& rows_;
  WorkingColumns& columns_;
  Watch& watch_;
  Indices list_;
};

}  // namespace admm_gat
