## Every way of stating a problem gives the same answer.

%!shared G, H, X, info, wide
%! seed (1);
%! G = randn (24, 5);
%! H = randn (24, 6);
%! wide = randn (24, 40);
%! [X, info] = cslad (G, H, 0.3, -0.1);

## Equivalent formulations.

%!assert (lad_admm_gat (G, H, "Weights", [2; ones(23, 1)]),
%!        lad_admm_gat (G([1, 1:end],:), H([1, 1:end],:)), 1e-12)
%!assert (lad_admm_gat (G, H, "Weights", [0; ones(23, 1)]),
%!        lad_admm_gat (G(2:end,:), H(2:end,:)), 1e-12)
%!assert (cslad (G, H), lad_admm_gat (G, H), 1e-12)
%!assert (cslad (G, H, [], []), cslad (G, H, 0, -Inf))
%!assert (cbp_admm_gat (wide, H, [], []), cbp_admm_gat (wide, H, 1, -Inf))
%!assert (cbp_admm_gat ([G, eye(24)], H, [0.3 * ones(5, 1); ones(24, 1)],
%!                      [-0.1 * ones(5, 1); -Inf(24, 1)])(1:5,:), X, 1e-12)
%!assert (-cslad (G, -H, 0.3, "Upper", 0.1), X, 1e-12)
%!assert (lad_admm_gat (G, H, "Quantile", 0.2),
%!        -lad_admm_gat (G, -H, "Quantile", 0.8), 1e-12)
%!assert (cslad (wide, zeros (24, 6), 1, "Weights", 1e-20, "Aeq", wide,
%!               "Beq", H), cbp_admm_gat (wide, H), 1e-10)

%!test
%! gaps = H;
%! gaps(3,2) = NaN;
%! gaps(7,2) = NA;
%! kept = setdiff (1:24, [3, 7]);
%! for call = {@cslad, G; @lad_admm_gat, G; @cbp_admm_gat, wide}'
%!   [solver, A] = call{:};
%!   expected = solver (A, H);
%!   expected(:,2) = solver (A(kept,:), H(kept,2));
%!   [Y, result] = solver (A, gaps);
%!   assert (Y, expected, 1e-11);
%!   assert (result.dual([3, 7],2), [0; 0]);
%! endfor

%!test
%! bad = H;
%! bad(:,2) = NaN;
%! bad(5,4) = -Inf;
%! [Y, result] = cslad (G, bad, 0.3, -0.1, "Weights", [1, 1, 1, 1, 0, 1]);
%! assert (result.exitflag, [1, -3, 1, -3, -3, 1]);
%! assert (Y, merge (result.exitflag == 1 & true (5, 1), X, NaN), 1e-12);

%!assert (cslad (G, [Inf(1, 6); H(2:end,:)], "Weights", (1:24)' > 1),
%!        cslad (G(2:end,:), H(2:end,:)), 1e-12)

## Broadcasting, by row, by column and by entry.
%!test
%! for pattern = {rand(1, 6), rand(5, 1), rand(5, 6)}
%!   v = pattern{1};
%!   whole = v .* ones (5, 6);
%!   assert (cslad (G, H, v, v - 1, "Upper", v / 4),
%!           cslad (G, H, whole, whole - 1, "Upper", whole / 4), 1e-12);
%! endfor

%!test
%! q = [0.1, 0.5, 0.7];
%! each = arrayfun (@(q) {cslad(G, H(:,1), 1:5, "Quantile", q)}, q);
%! assert (cslad (G, H(:,1), 1:5, "Quantile", q), [each{:}], 1e-12);
%! assert (cslad (G, H(:,1)', 1:5, "Quantile", q'), [each{:}], 1e-12);

## Pages.
%!test
%! pages = randn (24, 5, 7);
%! for N = [1, 6]
%!   data = randn (24, N, 7);
%!   lambda = rand (5, 1, 7);
%!   sums = {"Aeq", ones(1, 5), "Beq", 1};
%!   [Y, result] = cslad (pages, data, lambda, 0, sums{:});
%!   assert (size (result.exitflag), [1, N, 7]);
%!   assert ([size(result.dual); size(result.P)], [25, N, 7; 30, 1, 7]);
%!   for s = 1:7
%!     [Z, one] = cslad (pages(:,:,s), data(:,:,s), lambda(:,:,s), 0, sums{:});
%!     assert (Y(:,:,s), Z, 1e-12);
%!     assert (result.dual(:,:,s), one.dual, 1e-10);
%!   endfor
%!   [~, again] = cslad (pages, data, lambda, 0, sums{:}, "WarmStart", result);
%!   assert (nnz (again.pivots), 0);
%! endfor
%!assert (cslad (G, reshape (H, 24, 2, 3), 0.3, -0.1), reshape (X, 5, 2, 3),
%!        1e-12)
%!assert (cslad (cat (3, G, G), H, 0.3, -0.1), cat (3, X, X), 1e-12)

## Classes and storage.
%!test
%! [A, B] = deal (randi (9, 24, 5), randi (9, 24, 6));
%! for make = {@int8, @uint8, @int16, @uint16, @int32, @uint32, @int64, ...
%!             @uint64, @sparse}
%!   as = make{1};
%!   assert (cslad (as (A), as (B), as (1), as (0), "Weights", as (B)),
%!           cslad (A, B, 1, 0, "Weights", B));
%! endfor
%! assert (cslad (A > 4, sparse (B > 4), true), cslad (+(A > 4), +(B > 4), 1));
%!assert (cbp_admm_gat (diag ([2, 4, 8]), 1:3), [0.5; 0.5; 0.375])
%!assert (cbp_admm_gat (eye (3)(:,[2, 3, 1]), 1:3), [2; 3; 1])

%!testif ; exist ("exact_optimum") == 3
%! for number = 1:300
%!   p = random_problem (number);
%!   if (min (size (p.G)) <= 16 && all (abs (p.H(:)) < realmax ("single")
%!                                      | isnan (p.H(:))))
%!     for field = {"H", "lower", "upper"}
%!       p.(field{1}) = single (p.(field{1}));
%!     endfor
%!     [Y, result] = solve_problem (p);
%!     assert (class (Y), "single");
%!     check_promise (p, Y, result);
%!   endif
%! endfor

## Rounded to single, this optimum is none, and the flag and the gap say so.
%!test
%! year = (1990:2020)';
%! A = year .^ (0:2);
%! h = double (single ((year - 2000.3) .^ 2 + sin (year)));
%! [exact, best] = lad_admm_gat (A, h);
%! [Y, result] = lad_admm_gat (A, single (h));
%! assert ({Y, result.exitflag}, {single(exact), -4});
%! assert (result.gap, 1 - best.objective / result.objective, 1e-6);

## 0.7 rounds down in single precision, and a bound still holds.
%!assert (double (cslad (single (1), 0, 0, 0.7)) >= 0.7)
%!assert (cslad (single (1), 0, 0, 0.7, "Upper", 0.7), single (0.7))

## Rows for columns.
%!assert (cslad (G, H(:,1)', 0.3 * ones (1, 5), -0.1 * ones (1, 5),
%!               "Weights", ones (1, 24), "X0", 1:5), X(:,1), 1e-12)
%!assert (lad_admm_gat (1:3, [2; 9; 6]), 2)
%!assert (lad_admm_gat (2, [2, 4, 6]), [1, 2, 3])
%!assert (cslad (eye (2), [1, 1], "Aeq", [1, 1; 1, -1], "Beq", [3, 1]), [2; 1])

## Empty sizes.
%!test
%! [Y, result] = cslad (G, zeros (24, 0), 0.3, 0, "History", true);
%! assert ({size(Y), size(result.exitflag), size(result.dual)},
%!         {[5, 0], [1, 0], [24, 0]});
%!assert (lad_admm_gat (G, []), zeros (5, 0))
%!assert (lad_admm_gat (zeros (3, 2, 0), zeros (3, 4, 0)), zeros (2, 4, 0))
%!test
%! for polish = [true, false]
%!   [Y, result] = cslad (zeros (3, 0), [1; -2; 3], "Polish", polish);
%!   assert ({Y, result.objective, result.exitflag}, {zeros(0, 1), 6, 1});
%!   [Y, result] = cslad (zeros (0, 2), zeros (0, 1), "Polish", polish);
%!   assert ({Y, result.exitflag}, {[NaN; NaN], -3});
%! endfor
%!assert (cbp_admm_gat (zeros (2, 3), [0; 0]), [0; 0; 0])
%!assert (cslad (zeros (3, 2), [1; 2; 3], 1), [0; 0])

## The forms of options.
%!test
%! alone = @(varargin) nthargout (2, @lad_admm_gat, G, H, varargin{:}).gap;
%! expected = alone ("Polish", false, "Tol", 1e-2, "MaxIter", 21);
%! assert (alone (1e-2, 21, "polish", 0), expected);
%! assert (alone ([], 21, "POLISH", "off", "tol", 1e-2), expected);
%! assert (alone (struct ("Polish", false, "Tol", 1, "maxiter", 21),
%!                "Tol", 1e-2), expected);
%! assert (alone (optimset ("TolFun", 1e-2, "MaxIter", 21, "TolX", 1),
%!                "Polish", false), expected);
%! assert (alone (optimset (optimset ("lad_admm_gat"), "TolFun", 1e-2,
%!                          "MaxIter", 21), "Polish", false), expected);
%! assert (! isequal (alone ("Polish", false), expected));
%!assert (cslad (G, H, 0.3, -0.1, optimset ("cslad")), X)
%!assert (cslad (G, H, 0.3, -0.1, optimset ()), X)
%!assert (cslad (G, H, 0.3, -0.1, 1e-6, 3), X, 1e-12)

## info.
%!assert (fieldnames (info)', {"exitflag", "message", "objective", "gap", ...
%!                             "dual", "iterations", "pivots", "rho", "P", ...
%!                             "history", "time", "state"})
%!assert (info.message, "6 of 6 columns optimal, with a certified gap")
%!assert (info.objective, sum (abs (H - G * X)) + 0.3 * sum (abs (X)), 1e-13)
%!test
%! [Y, result] = cslad (G, H, 0.3, -0.1, "History", true);
%! assert (Y, X);
%! assert (size (result.history.objective), [max(result.iterations), 6]);
%! assert (all (min (result.history.objective) >= result.objective - 1e-12));

## Display.
%!assert (evalc ("cslad (G, H);"), "")
%!assert (evalc ("cslad (G, H * NaN, 'Display', 'off');"), "")
%!assert (evalc ("[~, ~] = cslad (G, H * NaN);"), "")
%!assert (regexp (evalc ("cslad (G, H, 'Display', 'final');"), "^cslad: 6 of"),
%!        1)
%!test
%! output = evalc ("cslad (G, H, 'MaxIter', 4, 'Display', 'iter');");
%! assert (nnz (output == "\n"), 6);
%!warning <0 of 6 columns .* 6 without usable data> cslad (G, H * NaN);
