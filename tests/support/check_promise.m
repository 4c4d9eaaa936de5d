## check_promise (p, X, info, tol, must_solve)
##
## Fails unless every column of an l1_problem keeps the promise of
## doc/method.md, as judged in exact arithmetic.  If MUST_SOLVE is false, any
## column may have flag 0 or -4, with a gap that is not too small.

function check_promise (p, X, info, tol = [], must_solve = true)

  if (isempty (tol))
    tol = merge (isa (X, "single"), 1e-4, 1e-8);
  endif
  limit = merge (isa (p.G, "single"), 1e6, 1e14);
  says_dependent = ! isempty (strfind (info.message, "rank deficient"));
  may_be_dependent = false;

  for k = 1:columns (X)
    c = column_of (p, k);
    flag = info.exitflag(k);
    if (! any (c.used(1:rows (p.G))))
      assert (flag == -3 && all (isnan (X(:,k))));
      continue;
    endif
    basis = info.state.basis(:,k);
    exact = exact_optimum (c, double (X(:,k)), basis);
    [beyond, singular] = conditioning (c, flag, limit);
    ## An inequality that does not bind leaves X as open as none would.
    loose = setfield (c, "used", c.used & ! c.one_sided);
    loose.exact &= loose.used;
    [loosely_beyond, loosely_singular] = conditioning (loose, flag, limit);
    may_be_dependent |= (beyond || singular || loosely_beyond
                         || loosely_singular);

    if (beyond && says_dependent && flag != -2)
      aside = set_aside (c, X(:,k), any (basis) || flag == -4, limit);
      c.lower(aside) = c.upper(aside) = X(aside,k);
      exact = exact_optimum (c, double (X(:,k)), basis);
    endif
    if (flag == 1)
      check_optimal (c, X(:,k), exact, tol);
      assert (info.gap(k) <= max (tol, 16 * eps));
    elseif (flag == -2)
      assert (exact.optimum == Inf || (beyond && says_dependent),
              "column %d has flag -2 but a solution", k);
    elseif (flag == -4)
      if (must_solve && ! beyond && ! loosely_beyond
          && ! (any (c.one_sided) && out_of_range (c, exact, class (X), tol)))
        check_failure (c, X(:,k), info.gap(k), exact, tol);
      endif
      assert (any (strfind (info.message, "centre the columns")));
    else
      assert (flag == 0 && ! must_solve, "column %d has flag %d", k, flag);
    endif
    if (flag != -2)
      assert (info.objective(k), exact.objective, -max (tol, 1e-12));
      assert (flag == 1
              || ! (exact.excess > (info.gap(k) + 4 * eps) * exact.objective),
              "column %d has a gap of %g, below the true one", k, info.gap(k));
    endif
  endfor
  assert (may_be_dependent || ! says_dependent,
          "columns count as dependent within the limit");

endfunction

## Whether some columns are exactly dependent, and whether the rest are beyond
## the limit.  Those of a wide matrix always have a null space, so the ones
## without cost are looked at too.  Only the equalities can be infeasible.
function [beyond, singular] = conditioning (c, flag, limit)
  if (flag == -2)
    c.used = c.exact;
  endif
  beyond = singular = false;
  for part = unique ([true(size (c.lambda)), c.lambda == 0]', "rows")'
    G = c.G(c.used,part);
    G ./= max (max (abs (G), [], 1), realmin);
    s = svd (G ./ max (sqrt (sumsq (G, 1)), realmin));
    rank = sum (s > 0);
    if (rank > 0 && s(1) > 0.9 * limit * s(end))
      rank = exact_optimum (c.G(c.used,part));
    endif
    beyond |= rank > 0 && s(1) > 0.9 * limit * s(rank);
    singular |= rank < columns (G);
  endfor
endfunction

## The two limits that doc/method.md states for inequalities.
function beyond = out_of_range (c, exact, type, tol)
  lengths = vecnorm (c.G(c.used & ! c.exact,:), 2, 1);
  terms = abs (c.G(c.used & c.one_sided,lengths > 0)) ./ lengths(lengths > 0);
  terms(terms == 0) = NaN;
  rounding = abs (c.G(c.used & c.exact,:)) * abs (exact.x) * eps (type);
  beyond = (any (max (terms, [], 2) > 1e12 * min (terms, [], 2))
            || any (rounding > tol * exact.optimum));
endfunction

## Where columns count as dependent, the promise is of the others.  A vertex has
## zeros for them; at any other point they are found here.
function aside = set_aside (c, x, is_vertex, limit)
  aside = x == 0 & c.lambda == 0;
  if (! is_vertex)
    rest = find (! aside & c.lambda == 0);
    G = c.G(c.used,rest);
    [~, R, order] = qr (G ./ max (sqrt (sumsq (G, 1)), realmin), 0);
    rank = nnz (sqrt (sumsq (R, 2)) > 3 / limit);
    aside(rest(order(rank+1:end))) = true;
  endif
endfunction

function check_failure (c, X, gap, exact, tol)
  type = class (X);
  size = abs (nonzeros (exact.x));
  in_range = all (size <= realmax (type) & size >= realmin (type));
  assert (! in_range || excuse (c, exact.x, type) > 1e-3 * exact.optimum,
          "it has flag -4, but X could hold the optimum");
  ## An X that misses the equalities has no gap.
  assert ((! in_range && any (c.exact))
          || gap <= exact.excess / exact.objective + tol,
          "it has a gap of %g, above the true one", gap);
endfunction

## The R of the promise.
function R = excuse (c, x, type)
  w = c.weights(c.used) + c.exact(c.used);
  R = 4 * double (eps (type)) * w' * (abs (c.G(c.used,:)) * abs (x));
endfunction

function check_optimal (c, X, exact, tol)
  type = class (X);
  x = double (X);
  f = exact.objective;
  r = exact.residual;
  ## No single need lie between two bounds.
  play = isa (X, "single") * double (eps (X)) .* (c.upper - c.lower < eps (X));
  assert (all (x >= c.lower - play & x <= c.upper + play), "X leaves a bound");
  terms = abs (c.h(c.used)) + abs (c.G(c.used,:)) * abs (x);
  most = merge (isa (X, "single"), 1.2e-5, 1.01e-10) * terms;
  miss = merge (c.one_sided(c.used), -r, abs (r));
  assert (all (! c.exact(c.used) | miss <= most), "X misses a constraint");

  fit = c.weights(c.used)' * abs (r);
  R = excuse (c, x, type);
  rounding = double (eps (type)) * c.weights' * abs (c.h);
  most = merge (rounding > 0, min (max (R, 4 * rounding), 1e3 * rounding), R);
  if (fit > (1 + 1e-9) * most)
    R = min (R, 1e-3 * f);
  endif
  assert (exact.excess <= max (tol, 16 * eps) * f + R,
          "flag 1, but %g above the optimum %g, with R = %g", exact.excess,
          exact.optimum, R);
endfunction
