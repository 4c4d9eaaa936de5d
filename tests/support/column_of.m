## c = column_of (p, k, storage)
##
## Columns K of an l1_problem, with Aeq and Aineq below G, and nothing left to
## broadcast.  A residual costs c.above a unit above zero and c.below a unit
## below; the rows c.exact are constraints, of which c.one_sided are
## inequalities, and only the rows c.used count at all.  STORAGE is @full, or
## else @sparse.

function c = column_of (p, k, storage = @full)

  [m, n] = size (p.G);
  pick = @(A, count) double (A(:, min (k, end))) .* ones (count, 1);
  extra = rows (p.Aeq) + rows (p.Aineq);
  c.G = storage ([double(p.G); reshape([p.Aeq; p.Aineq], extra, n)]);
  c.h = [pick(p.H, m); pick(p.Beq, rows (p.Aeq));
         pick(p.Bineq, rows (p.Aineq))];
  c.one_sided = (1:m + extra)' > m + rows (p.Aeq);
  c.lambda = pick (p.lambda, n);
  c.lower = pick (p.lower, n);
  c.upper = pick (p.upper, n);

  seen = ! (isnan (c.h) | (c.one_sided & c.h == Inf));
  c.h(! seen) = 0;
  c.exact = seen & [repmat(strcmp (p.solver, "cbp_admm_gat"), m, 1);
                    true(extra, 1)];
  c.weights = [pick(p.weights, m); zeros(extra, numel (k))] ...
              .* (seen & ! c.exact);
  c.quantile = pick (p.quantile, 1);
  c.above = 2 * c.quantile .* c.weights;
  c.below = 2 * (1 - c.quantile) .* c.weights;
  c.used = c.exact | c.weights > 0;

endfunction
