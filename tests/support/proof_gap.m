## [gap, objective, rounding] = proof_gap (c, x, y, slack)
##
## The relative duality gap of x and y for column_of's c, in plain Octave, or
## Inf if either is infeasible.  Equalities and the limits on G' * y hold to a
## relative SLACK (1e-9).  ROUNDING is the error of the objective's own sum.

function [gap, objective, rounding] = proof_gap (c, x, y, slack = 1e-9)

  unit = double (eps (class (x)));
  x = double (x);
  r = c.h - c.G * x;
  terms = abs (c.h) + abs (c.G) * abs (x);
  objective = sum (c.above .* max (r, 0) + c.below .* max (-r, 0), 1) ...
              + sum (c.lambda .* abs (x), 1);
  rounding = 64 * unit ...
             * sum (max (c.above, max (c.below, abs (y))) .* terms, 1);

  [bound, y_feasible] = dual_bound (c, y, slack);
  ## A row of zero terms still sees the rounding of the largest unknown.
  scale = max (abs (c.G), [], 1)';
  reach = max (abs (c.G) ./ max (scale', realmin), [], 2);
  allowed = max (slack, 100 * unit) * terms ...
            + 1e3 * unit * reach * max (scale .* abs (x), [], 1);
  x_feasible = all (x >= c.lower & x <= c.upper, 1) ...
               & all (! c.exact | abs (r) <= allowed
                      | (c.one_sided & r > 0), 1);

  gap = max (abs (objective - bound) - rounding, 0) ./ max (objective, realmin);
  gap(! (x_feasible & y_feasible)) = Inf;

endfunction
