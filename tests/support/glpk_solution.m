## [x, y, status] = glpk_solution (c)
##
## Solves column_of's c as a linear program.  STATUS is "optimal", "infeasible"
## or "failed".

function [x, y, status] = glpk_solution (c)

  ## glpk's tolerances are absolute, so it gets data of size one.
  one = @(v) v + (v == 0);
  across = one (max (abs (c.G), [], 1))';
  down = one (max (abs (c.G ./ across'), [], 2));
  unit = one (max (abs (c.h ./ down)));
  G = c.G ./ across' ./ down;
  G(abs (G) < 1e-30) = 0;
  lower = c.lower .* across / unit;
  upper = c.upper .* across / unit;

  ## x and the residual are each split into a positive and a negative part.
  [m, n] = size (G);
  cost = [c.lambda ./ across; c.lambda ./ across;
          c.above .* down; c.below .* down];
  price = one (max (cost));
  room = zeros (m, 1);
  room(! c.exact) = Inf;
  [u, ~, failed, extra] = ...
    glpk (cost / price, [G, -G, speye(m), -speye(m)], c.h ./ down / unit,
          [max(lower, 0); max(-upper, 0); zeros(2 * m, 1)],
          [max(upper, 0); max(-lower, 0); merge(c.one_sided, Inf, room);
           room],
          repmat ("S", 1, m), repmat ("C", 1, 2 * (m + n)), 1,
          struct ("msglev", 0, "itlim", 50 * (m + n), "toldj", 1e-10,
                  "tolbnd", 1e-10));

  x = min (max ((u(1:n) - u(n+1:2*n)) * unit ./ across, c.lower), c.upper);
  y = extra.lambda * price ./ down;
  y(! c.exact) = min (max (y, -c.below), c.above)(! c.exact);
  y(c.one_sided) = min (y(c.one_sided), 0);
  status = "failed";
  if (! failed && extra.status == 5)
    status = "optimal";
  elseif (failed == 10 || (! failed && extra.status == 4))
    status = "infeasible";
  endif

endfunction
