## [f, R] = check_exactly (p, X, info)
##
## Fails unless the one column of a large l1_problem has flag 1 and keeps the
## promise, by weak duality with residuals and prices from exact arithmetic.  F
## is its objective, and R is that of the promise.
##
## A y in doubles can give a price only to the rounding of its terms.  Beyond
## that, a price that passes its slope is charged for the whole range of X.

function [f, R] = check_exactly (p, X, info)
  assert (info.exitflag == 1, "flag %d", info.exitflag);
  c = column_of (p, 1, @sparse);
  [f, r, miss] = exact_objective (c, X);
  assert (all (X >= c.lower & X <= c.upper), "X leaves a bound");
  assert (miss <= 1.01e-10, "X misses a constraint by %g", miss);
  assert (info.objective, f, -1e-9);

  y = info.dual;
  assert (all ((c.exact | (y <= c.above & y >= -c.below))
               & (! c.one_sided | y <= 0)), "y leaves its limits");
  of_rows = (c.above .* (r > 0) - c.below .* (r < 0) - y)' * r;

  t = -exact_residual (c.G', y, 0 * X);
  rounding = eps * abs (c.G)' * abs (y);
  length = max (sqrt (sumsq (c.G, 1))', realmin);
  reach = max (length .* abs (X)) ./ length;
  tried = min (max ([X - reach, X + reach, 0 * X], c.lower), c.upper);
  gain = (c.lambda .* (abs (X) - abs (tried)) - t .* (X - tried)
          - rounding .* abs (X - tried));
  gap = of_rows + sum (max (max (gain, [], 2), 0));

  R = 4 * eps * (c.weights + c.exact)' * (abs (c.G) * abs (X));
  assert (gap <= 1e-8 * f + R, "y leaves a gap of %g, with R = %g",
          gap / f, R / f);
endfunction
