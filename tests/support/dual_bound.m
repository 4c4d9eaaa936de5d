## [bound, feasible] = dual_bound (c, y, slack)
##
## The lower bound that y gives on the objective of column_of's c.  The limits
## on G' * y hold to a relative SLACK.

function [bound, feasible] = dual_bound (c, y, slack)

  t = c.G' * y;
  ## A price of zero terms still sees the rounding of the largest y.
  scaled = abs (c.G) ./ max (max (abs (c.G), [], 1), realmin);
  reach = max (scaled, [], 2);
  reach(reach == 0) = 1;
  allowed = slack * abs (c.G)' * abs (y) ...
            + 1e-11 * max (abs (c.G) ./ reach, [], 1)' ...
              * max (reach .* abs (y), [], 1);

  ## The least of lambda |x| - t x is at zero or at a bound.
  x = min (max (0, c.lower), c.upper);
  up = t > c.lambda + allowed;
  down = t < -c.lambda - allowed;
  x(up) = c.upper(up);
  x(down) = c.lower(down);
  bound = sum (c.h .* y, 1) + sum (c.lambda .* abs (x) - t .* x, 1);
  feasible = all (isfinite (x), 1) ...
             & all (c.exact | (y <= c.above & y >= -c.below), 1) ...
             & all (! c.one_sided | y <= 0, 1);

endfunction
