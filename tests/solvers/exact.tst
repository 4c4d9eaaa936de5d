## The exact finish and the certificate, on hard and on real problems.

%!function solves (p, with_glpk = false)
%!  [X, info] = solve_problem (p);
%!  assert (all (info.exitflag == 1));
%!  assert (check_solution (p, X, info, with_glpk), with_glpk * columns (X));
%!endfunction

## Numbers that R prints, through its own data and quantreg.
%!function values = from_r (code)
%!  setup = "suppressMessages (library (quantreg)); options (digits = 17)";
%!  [~, output] = system (sprintf ("Rscript -e '%s; cat (%s)'", setup, code));
%!  values = sscanf (output, "%f");
%!endfunction

%!test
%! [failures, agreed, total] = stress (1:420);
%! assert (isempty (failures), "%s\n", failures{:});
%! assert (agreed > 0.85 * total);

## The finish alone, and after ADMM in the user's own units.
%!assert (stress (2001:2112, "MaxIter", 0), {})
%!assert (stress (2401:2484, "Rho", 1), {})

## Rare cases: a nearly singular basis, a vertex at zero that was perturbed, a
## ray beside rows with costs.
%!assert (stress ([8292, 28676, 32764, 79020, 708, 2836, 419, 1259, 2674, ...
%!                 28641, 10924, 187128]), {})

## The checks themselves can fail.
%!shared p, X, info
%! seed (1);
%! p = regression_problem (30, 3, 1);
%! [X, info] = solve_problem (p);
%!error <gap> check_solution (p, X + 1e-6, info)
%!error <gap> check_solution (p, X, setfield (info, "dual", 1.01 * info.dual))
%!error <ray> check_solution (p, NaN (3, 1), setfield (info, "exitflag", -2))

%!test solves (reference_problem ("lad_batch"));
%!test solves (reference_problem ("lad_tiny"));
%!test solves (reference_problem ("lad_tall"));
%!test solves (reference_problem ("bp"));
%!testif ; ! isempty (real_data ("Jasper"))
%! solves (reference_problem ("jasper"));
%!testif ; ! isempty (cuprite_scene ())
%! solves (reference_problem ("cuprite"));
%! solves (reference_problem ("background"));
%!testif ; ! isempty (cuprite_scene ())
%! scene = reference_problem ("cuprite", 100);
%! for lambda = [0, 1e-4, 1]
%!   solves (setfield (scene, "lambda", lambda));
%! endfor
%! solves (setfield (scene, "lower", -Inf));

%!testif ; ! isempty (real_data ("lp_scsd1"))
%! lp = real_data ("lp_scsd1").Problem;
%! [~, result] = cbp_admm_gat (lp.A, lp.b, lp.aux.c, 0);
%! assert ([result.exitflag, result.objective], [1, 8.6666666743], 1e-10);

%!testif ; ! system ("Rscript -e 'library (quantreg)' >/dev/null 2>&1")
%! q = [0.1, 0.25, 0.5, 0.75, 0.9];
%! for set = {"engel", "foodexp"; "barro", "y.net"; "stackloss", "stack.loss"}'
%!   values = from_r (sprintf (["{data (%s); ", ...
%!     "f <- suppressWarnings (rq (%s ~ ., c (.1,.25,.5,.75,.9), %s)); ", ...
%!     "c (f$rho, dim (f$x), f$y, f$x)}"], set{[1, 2, 1]}));
%!   data = reshape (values(8:end), values(6), []);
%!   [~, result] = lad_admm_gat (data(:,2:end), data(:,1), "Quantile", q);
%!   assert (result.exitflag, ones (1, 5));
%!   assert (result.objective, 2 * values(1:5)', -1e-12);
%! endfor

## Tall problems on which the first working rows are too few.
%!test
%! seed (2);
%! tall = regression_problem (20000, 8, 1);
%! [G, h] = deal (tall.G, tall.H);
%! [sorted, order] = sort (h);
%! whole = round (G);
%! for data = {G(order,:), sorted;
%!             [G, (1:20000)' == [5, 6000], (1:20000)' < 4], h;
%!             G ./ rand(20000, 1), h;
%!             G, h + 1e9 * (rand (20000, 1) < 0.3);
%!             G, h + 1e9;
%!             G, G * (1:8)';
%!             whole, sum(whole, 2) + randi(3, 20000, 1)}'
%!   solves (l1_problem ("lad_admm_gat", data{:}, "quantile", 0.5));
%!   solves (l1_problem ("lad_admm_gat", data{:}, "quantile", 0.98));
%!   solves (l1_problem ("cslad", data{:}, "lower", 0, "Aeq",
%!                       ones (1, columns (data{1})), "Beq", 1));
%! endfor

## Outliers 1e9 times the noise hide it from the gap, but not from X.
%!test
%! seed (3);
%! A = [ones(300, 1), randn(300, 3)];
%! h = randn (300, 1);
%! wild = sign (h) .* (abs (h) > 1.5);
%! assert (lad_admm_gat (A, h + 1e9 * wild), lad_admm_gat (A, h), 1e-13);

## Spikes under a blur: the equalities are singular to working precision, and a
## huge y would excuse a wrong optimum or a false ray.
%!test
%! seed (7);
%! for shape = [50, 0.08; 30, 0.12; 20, 0.1]'
%!   G = exp (-((linspace (0, 1, shape(1))' - linspace (0, 1, 100)) / shape(2))
%!            .^ 2 / 2);
%!   [~, spikes] = recovery_problem (1, 100, 30, 4);
%!   truth = [abs(spikes), eye(100)];
%!   for lower = [-Inf, 0]
%!     [~, result] = cbp_admm_gat (G, G * truth, 1, lower);
%!     assert (result.exitflag, ones (1, 130));
%!     assert (all (result.objective <= (1 + 1e-8) * sum (truth)));
%!   endfor
%! endfor

## Shares that sum to one depend on an intercept, to single precision.
%!test
%! for number = 1:50
%!   seed (number);
%!   shares = rand (100, 3);
%!   A = single ([ones(100, 1), shares ./ sum(shares, 2)]);
%!   h = A * (0:3)' + 0.01 * randn (100, 1);
%!   [~, with] = lad_admm_gat (A, h, "Display", "off");
%!   [~, without] = lad_admm_gat (A(:,2:4), h);
%!   assert (with.exitflag == 1 && with.objective < 1.0001 * without.objective);
%! endfor

## A huge value does not turn the rest into rounding error.
%!assert (cbp_admm_gat (eye (3), [1e15; 2; 3]), [1e15; 2; 3])
%!assert (nthargout (2, @cbp_admm_gat, [1, 0; 0, 1; 0, 1],
%!                   [1e15; 2; 3]).exitflag,
%!        -2)
%!assert (lad_admm_gat (repmat (eye (3), 21, 1), repmat ([1e30; 2; 3], 21, 1)),
%!        [1e30; 2; 3])

## Zeros are exact, by either way of finishing.
%!test
%! seed (4);
%! for shape = {{40, 120, 20, 6}, {256, 600, 2, 30}}
%!   [q, truth] = recovery_problem (shape{1}{:});
%!   for found = {solve_problem(q), solve_problem(q, "MaxIter", 0), ...
%!                cslad(q.G, q.H, 1e-3)}
%!     assert (found{1} != 0, truth != 0);
%!     assert (found{1}, truth, 1e-12);
%!   endfor
%! endfor

%!test
%! seed (5);
%! G = rand (10, 30);
%! q = l1_problem ("cbp_admm_gat", G, G * rand (30, 5) .* [1, -1, 1, -1, 1],
%!                 "lower", 0);
%! [Y, result] = solve_problem (q);
%! assert (result.exitflag, [1, -2, 1, -2, 1]);
%! assert (check_solution (q, Y, result), 5);

## One warning, and only where the rank leaves X open.
%!test
%! seed (6);
%! group = mod (1:30, 3)' == 0:2;
%! H = randn (30, 40);
%! warnings = @(code) numel (strfind (code, "rank deficient"));
%! assert (warnings (evalc ("lad_admm_gat ([ones(30, 1), group], H);")), 1);
%! assert (warnings (evalc ("cslad ([ones(30, 1), group], H);")), 1);
%! assert (warnings (evalc ("lad_admm_gat (randn (30, 31), H);")), 1);
%! assert (warnings (evalc ("lad_admm_gat (group, H, 'Weights', group(:,1));")),
%!         1);
%! assert (evalc ("lad_admm_gat (group, H);"), "");
%! assert (evalc ("cslad ([ones(30, 1), group], H, 0.1);"), "");
%! assert (evalc ("lad_admm_gat ((2000 + (1:30)') .^ (0:3), H);"), "");
%!warning id=admm_gat:rank_deficient
%! lad_admm_gat (linspace (0, 1, 99)' .^ (0:40), sin (1:99));
%!warning id=admm_gat:rank_deficient
%! [~, ~] = lad_admm_gat (ones (3, 2), [1; 2; 3], "Polish", false);

## Zeros are reached where the rows that fix them have an h of zero.
%!test
%! for number = 1:8
%!   seed (number);
%!   t = sort (rand (2001, 1));
%!   h = sin (4 * t) + 0.3 * randn (2001, 1);
%!   B = t .^ (0:5);
%!   [x, info] = cslad (B, h, "Aineq", -diff (B, 2), "Bineq", 0);
%!   assert ([info.exitflag; x], [1; median(h); zeros(5, 1)]);
%!   h = double (rand (2001, 1) < 0.3);
%!   [x, info] = lad_admm_gat ((0.9 + t / 10) .^ (0:6), h);
%!   assert ([info.exitflag; x], [1; zeros(7, 1)]);
%! endfor

## A wide batch drops the unknowns that ADMM has not used in its first
## iterations.  Weak ones are among those, and the optimum must still have them.
%!test
%! seed (7);
%! G = rand (24, 200);
%! truth = [rand(3, 64); 1e-6 * eye(64); zeros(133, 64)];
%! H = G * truth + [zeros(24, 32), 0.01 * randn(24, 32)];
%! H(5,1:3:end) = NaN;
%! p = l1_problem ("cslad", G, H, "lambda", 1e-3, "lower", 0, "upper", 0.9);
%! for q = [p, setfield(p, "lower", -Inf)]
%!   [X, info] = solve_problem (q);
%!   check_solution (q, X, info, true);
%! endfor
