## [f, r, miss] = exact_objective (c, x)
##
## The objective of column_of's c at X, from residuals R that are exact but for
## their last rounding.  MISS is the most that a constraint is missed by, as a
## share of its terms.

function [f, r, miss] = exact_objective (c, x)
  r = exact_residual (c.G, x, c.h);
  f = c.above' * max (r, 0) + c.below' * max (-r, 0) + c.lambda' * abs (x);
  missed = c.exact & r != 0 & ! (c.one_sided & r > 0);
  terms = abs (c.h) + abs (c.G) * abs (x);
  miss = max ([0; abs(r(missed)) ./ terms(missed)]);
endfunction
