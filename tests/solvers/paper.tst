## ADMM-GAT alone: its iterates are the paper's, and its flags are certified.

%!function follow (solver, args, form, G, H, C1, C2, balance)
%!  [X, info] = solver (args{:}, "Polish", false, "Rho", 1, "Tol", 0,
%!                      "MaxIter", 45, "History", true, "Balance", balance);
%!  [expected, record] = paper_admm (form, G, H, C1, C2, 45, balance);
%!  assert (info.iterations, repmat (45, 1, columns (H)));
%!  assert (X, expected(1:rows (X),:), 1e-10);
%!  assert (info.history.rho, record.rho);
%!  assert (info.history.P, record.P);
%!  assert (info.history.primal_residual, record.primal_residual, 1e-10);
%!  if (rows (X) == rows (expected))
%!    assert (info.history.objective, record.objective, -1e-10);
%!  endif
%!  assert ([info.rho, info.P'], [record.rho(end,:), record.P(end,:)]);
%!  changes = @(penalty) nnz (any (diff (penalty), 2));
%!  assert (changes (record.P) >= 3, strcmp (balance, "full"));
%!  assert (changes (record.rho) >= 1, ! strcmp (balance, "off"));
%!endfunction

%!test
%! seed (1);
%! A = randn (40, 5);
%! H = randn (40, 4) .* [0.03, 1, 10, 100];
%! for balance = {"full", "rho", "off"}
%!   follow (@lad_admm_gat, {A, H}, "lad", A, H, 1, -Inf, balance{1});
%! endfor

## With positive bounds, the printed order of soft and max would be wrong.
%!test
%! seed (2);
%! G = randn (12, 30);
%! H = randn (12, 4) .* [0.1, 1, 10, 1000];
%! C1 = rand (30, 4);
%! C2 = repmat ([-Inf; 0; 0.01], 10, 1);
%! for balance = {"full", "rho", "off"}
%!   follow (@cbp_admm_gat, {G, H, C1, C2}, "cbp", G, H, C1, C2, balance{1});
%! endfor

## CSLAD is CBP with the matrix [G I], in both shapes of the linear step.
%!test
%! seed (3);
%! for G = {randn(12, 30), randn(30, 12)}
%!   [m, n] = size (G{1});
%!   H = randn (m, 3) .* [0.1, 1, 100];
%!   follow (@cslad, {G{1}, H, 0.3, 0}, "cbp", [G{1}, eye(m)], H,
%!           [0.3 * ones(n, 1); ones(m, 1)], [zeros(n, 1); -Inf(m, 1)], "full");
%! endfor

## Whatever it flags is proved, and on ordinary problems it flags nearly all.
%!test
%! flags = [];
%! for number = 1:400
%!   p = random_problem (number);
%!   [X, info] = solve_problem (p, "Polish", false, "Tol", 1e-6);
%!   assert (all (info.pivots == 0 & ismember (info.exitflag, [1, 0, -3])));
%!   for k = find (info.exitflag == 1)
%!     c = column_of (p, k);
%!     assert (proof_gap (c, X(:,k), info.dual(:,k)) <= 1.001e-6);
%!   endfor
%!   flags = [flags, info.exitflag];
%! endfor
%! assert (mean (flags == 1) > 0.75);

%!shared p
%! seed (4);
%! p = regression_problem (80, 4, 12);

## Each column stops on its own, and sooner for a looser Tol.
%!test
%! [X, tight] = solve_problem (p, "Polish", false);
%! [~, loose] = solve_problem (p, "Polish", false, "Tol", 1e-2);
%! check_solution (p, X, tight);
%! assert (numel (unique (tight.iterations)) > 2);
%! assert (all (loose.gap <= 1e-2));
%! assert (sum (loose.iterations) < sum (tight.iterations));

## The gap of a column that has not converged is still a true bound.
%!test
%! [~, exact] = solve_problem (p);
%! [~, info] = solve_problem (p, "Polish", false, "MaxIter", 8);
%! assert ([info.exitflag; info.iterations], repmat ([0; 8], 1, 12));
%! assert (all (info.gap < 1));
%! assert (all (info.objective .* (1 - info.gap) <= exact.objective));

## Units do not change the work.
%!test
%! seed (5);
%! G = rand (20, 50);
%! for q = [p, recovery_problem(20, 50, 4, 3), ...
%!          l1_problem("cslad", G, G(:,1:4) + 0.1 * rand (20, 4), "lower", 0)]
%!   scaled = q;
%!   scaled.G *= 3e-40;
%!   scaled.H *= 7e25;
%!   for polish = [false, true]
%!     [X, info] = solve_problem (q, "Polish", polish, "Tol", 1e-5);
%!     [Y, same] = solve_problem (scaled, "Polish", polish, "Tol", 1e-5);
%!     assert ([same.iterations; same.pivots], [info.iterations; info.pivots]);
%!     assert (Y * 3e-40 / 7e25, X, 1e-8);
%!   endfor
%! endfor

%!test
%! [X, cold] = solve_problem (p, "Polish", false);
%! [~, warm] = solve_problem (p, "Polish", false, "WarmStart", cold);
%! assert (all (warm.exitflag == 1));
%! assert (sum (warm.iterations) < sum (cold.iterations) / 3);
%! assert (solve_problem (p, "Polish", false, "X0", X, "MaxIter", 0), X, 1e-12);

%!testif ; ! isempty (cuprite_scene ())
%! scene = reference_problem ("cuprite", 32);
%! [~, info] = solve_problem (scene, "Polish", false);
%! excess = [];
%! for k = 1:4:32
%!   c = column_of (scene, k);
%!   [x, y] = glpk_solution (c);
%!   [~, optimum] = proof_gap (c, x, y);
%!   excess(end+1) = info.objective(k) / optimum - 1;
%! endfor
%! assert (all (excess > -1e-9) && median (excess) < 0.01);
