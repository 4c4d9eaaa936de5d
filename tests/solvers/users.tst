## Sparse problems of the kinds that users post.  A stated objective is known in
## closed form.

## Solves it with no tableau to fall back on.
%!function [x, info] = solved (objective, varargin)
%!  restorer = on_path ("sparse-only");
%!  p = l1_problem (varargin{:});
%!  [x, info] = solve_problem (p);
%!  assert (info.exitflag, 1);
%!  if (exist ("exact_residual"))
%!    check_exactly (p, x, info);
%!  endif
%!  if (! isempty (objective))
%!    assert (info.objective, objective, -2e-9);
%!  endif
%!endfunction

%!function [G, h] = trend_of (y, order, penalty)
%!  G = [speye(numel (y)); penalty * diff(speye (numel (y)), order)];
%!  h = resize (y, rows (G), 1);
%!endfunction

%!function E = margins (a, b)
%!  E = [kron(ones (1, b), speye (a)); kron(speye (b), ones (1, a))];
%!endfunction

%!testif ; exist ("exact_residual")
%! assert (user_stress (1:80, 2000), {});

## The check fails on an X that is a little off, and on a y that is.
%!testif ; exist ("exact_residual")
%! p = user_problem (10, 2000);
%! [x, info] = solve_problem (p);
%! other = x * (1 + 1e-6);
%! info.objective = exact_objective (column_of (p, 1, @sparse), other);
%! fail ("check_exactly (p, other, info)");
%! [x, info] = solve_problem (p);
%! info.dual(1) /= 2;
%! fail ("check_exactly (p, x, info)", "gap");

## A bound that does not bind changes nothing.
%!test
%! seed (1);
%! [G, h] = trend_of (50 + 8 * cos ((1:3000)' / 400) + randn (3000, 1), 2, 3e3);
%! [~, free] = solved ([], "lad_admm_gat", G, h);
%! solved (free.objective, "cslad", G, h, "lower", 0);

## Each period can make 3 at a price of 1, and a unit is stored for 0.25.  A
## demand of 5 leaves 2 short at first, and later takes them from the store.
%!test
%! T = 2000;
%! I = speye (T);
%! G = [I, spdiags(ones (T, 1), -1, T, T) - I, I];
%! for price = [1e6, 1e12]
%!   x = solved (2 * price + 3 * T - 2 + (T / 2 - 1) / 2, "cbp_admm_gat", G,
%!               repmat ([5; 1], T / 2, 1), "lower", 0, "lambda",
%!               repelem ([1; 0.25; price], T), "upper",
%!               repelem ([3; Inf; Inf], T));
%!   assert (find (x(2*T+1:end)), 1);
%! endfor

## Raw dates span the same model as centred ones.
%!test
%! seed (2);
%! [period, unit] = find (ones (10, 1000));
%! effects = sparse (1:10000, unit, 1);
%! y = randn (1000, 1)(unit) + period / 20 + randn (10000, 1);
%! [~, centred] = solved ([], "lad_admm_gat", [effects, period .^ [1, 2]], y);
%! for first = [2000, 1e5]
%!   date = first + period;
%!   [~, raw] = solved ([], "lad_admm_gat", [effects, date, date .^ 2], y);
%!   assert (raw.objective, centred.objective, -eps * first ^ 2);
%! endfor

## Masses that span all the stated range, on a line, where the optimum is known.
%!test
%! for number = 1:3
%!   seed (number);
%!   mass = exp (-900 * rand (60, 2));
%!   mass ./= sum (mass);
%!   mass(mass < 1e-290) = 0;
%!   solved (sum (abs (cumsum (mass(:,1) - mass(:,2)))), "cbp_admm_gat",
%!           margins (60, 60), mass(:), "lambda", abs ((1:60)' - (1:60))(:),
%!           "lower", 0);
%! endfor

## A cubic is restored across a gap, at a condition number of 4e10.
%!test
%! t = (1:3000)';
%! y = truth = (t - 900) .* (t - 1500) .* (t - 2300);
%! y(7:50:end) += 1e8;
%! y(1001:1900) = NaN;
%! [G, h] = trend_of (y, 4, 100);
%! assert (solved (42e8, "lad_admm_gat", G, h), truth, 1e-6);

## The prices of a convex shape are far above any slope.  The best convex fit of
## a cap is a line, at the median height.
%!test
%! y = -((1:4001)' - 2001) .^ 2;
%! solved (sum (abs (y - median (y))), "cslad", speye (4001), y, "Aineq",
%!         -diff (speye (4001), 2), "Bineq", 0);

## A table with unknown cells, and totals that cannot be met.
%!test
%! seed (4);
%! truth = randi (99, 100 * 40, 1);
%! y = merge (rand (4000, 1) < 0.2, NaN, truth);
%! E = margins (100, 40);
%! for least = [0, -Inf]
%!   solved (0, "cslad", speye (4000), y, "Aeq", E, "Beq", E * truth,
%!           "lower", least);
%! endfor
%! [x, info] = cbp_admm_gat (E, E * truth + (1:140 == 1)', 1, 0,
%!                           "Display", "off");
%! assert (info.exitflag == -2 && all (isnan (x)));

## However early time runs out, X is no worse than at the start, and its gap is
## true.  Once a step was made, X is not the start.
%!test
%! seed (5);
%! [G, h] = trend_of (100 + cumsum (randn (30000, 1)), 2, 20);
%! [~, best] = lad_admm_gat (G, h);
%! for share = [0.2, 0.5, 0.8]
%!   [x, info] = lad_admm_gat (G, h, "TimeLimit", share * best.time);
%!   assert (info.objective, norm (h - G * x, 1), -1e-9);
%!   assert (info.objective * (1 - info.gap) <= best.objective * (1 + 1e-8));
%!   assert (info.pivots == 0 || info.objective < 2 * best.objective);
%! endfor

## Beyond the limit, the message says what can help.
%!test
%! seed (6);
%! [G, h] = trend_of (sin ((1:4000)' / 400) + randn (4000, 1), 3, 1e17);
%! [x, info] = lad_admm_gat (G, h);
%! assert (info.exitflag == -4 && info.objective <= 1.001 * norm (h, 1));
%! assert (regexp (info.message, "lower the largest penalty") > 0);
%! assert (isempty (strfind (info.message, "pass double")));

## A dense basis pursuit whose first unknown dwarfs the others.
%!test
%! seed (7);
%! A = (rand (200, 500) < 0.5) * orth ([ones(500, 1), randn(500, 499)]);
%! b = round (A * [1e5; 10 * randn(499, 1) ./ (1:499)']);
%! [~, by_tableau] = cbp_admm_gat (A, b);
%! restorer = on_path ("large");
%! [~, info] = cbp_admm_gat (A, b);
%! assert (info.pivots < 30);
%! assert (info.objective, by_tableau.objective, -1e-10);
