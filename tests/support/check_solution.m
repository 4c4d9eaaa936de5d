## agreed = check_solution (p, X, info, with_glpk)
##
## Fails unless every column of an l1_problem is proved optimal, infeasible or
## empty, by checks in plain Octave.  AGREED counts the columns on which glpk
## succeeded, and so had to give the same answer.

function agreed = check_solution (p, X, info, with_glpk = true)

  tol = merge (isa (X, "single"), 1e-4, 1e-8);
  proved = find (info.exitflag == 1);
  [objective, rounding] = deal (zeros (size (info.exitflag)));
  if (! isempty (proved))
    c = column_of (p, proved);
    [gap, objective(proved), rounding(proved)] = ...
      proof_gap (c, X(:,proved), info.dual(:,proved));
    assert (all (gap <= tol), "a column has flag 1 but a gap of %g", max (gap));
    assert (all (any (c.used(1:rows (p.G),:), 1)));
    assert (all (abs (info.objective - objective)(proved)
                 <= (rounding + 1e-13 * objective)(proved)));
  endif

  agreed = 0;
  for k = find (with_glpk | info.exitflag != 1)
    c = column_of (p, k);
    y = info.dual(:,k);
    observed = 1:rows (p.G);
    if (! any (c.exact(observed) | c.above(observed)))
      assert (info.exitflag(k) == -3 && all (isnan (X(:,k))));
    elseif (info.exitflag(k) == -2)
      assert (all (isnan (X(:,k))));
      check_ray (c, y);
      agreed += with_glpk && glpk_finds_nothing (c);
    elseif (info.exitflag(k) == 1)
      agreed += glpk_agrees (c, objective(k), rounding(k), tol);
    else
      error ("column %d has flag %d", k, info.exitflag(k));
    endif
  endfor

endfunction

## Without costs, a positive lower bound means that there is no solution.
function check_ray (c, y)
  c.lambda(:) = 0;
  c.above(:) = 0;
  c.below(:) = 0;
  [bound, feasible] = dual_bound (c, y, 1e-11);
  assert (feasible && bound > 0, "the ray proves nothing");
endfunction

function agrees = glpk_finds_nothing (c)
  [x, y, status] = glpk_solution (c);
  agrees = strcmp (status, "infeasible");
  assert (! strcmp (status, "optimal") || proof_gap (c, x, y, 1e-12) == Inf,
          "glpk solves a column flagged infeasible");
endfunction

## No feasible x of glpk's may beat ours.  It has succeeded if its own x and y
## pass the same proof, and ours does not beat it, as on a nearly singular G.
function agrees = glpk_agrees (c, objective, rounding, tol)
  [x, y, status] = glpk_solution (c);
  agrees = false;
  if (strcmp (status, "optimal"))
    [gap, theirs, their_rounding] = proof_gap (c, x, y, 1e-12);
    excess = objective - theirs;
    allowed = 2 * tol * theirs + rounding + their_rounding;
    agrees = gap <= 1e-8 && excess >= -allowed;
    assert ((gap == Inf && any (c.exact)) || excess <= allowed,
            "glpk's objective %.12g is below %.12g", theirs, objective);
  endif
endfunction
