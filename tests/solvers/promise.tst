## The promise of flag 1, on the data that strain it.  The optima are from exact
## arithmetic, or known by construction.

%!function [x, info] = quietly (solver, varargin)
%!  [x, info] = solver (varargin{:}, "Display", "off");
%!endfunction

%!testif ; exist ("exact_optimum") == 3
%! [failures, flags] = exact_stress (1:342);
%! assert (isempty (failures), "%s\n", failures{:});
%! assert (all (ismember ([1, -2, -4], flags)));

## Rare cases: a null direction with large terms, and one huge entry in y.
%!testif ; exist ("exact_optimum") == 3
%! assert (exact_stress ([451, 660, 1724, 6694, 10102, 17940]), {});

## The oracle agrees with glpk, wherever it starts, and the check can fail.
%!testif ; exist ("exact_optimum") == 3
%! seed (1);
%! for trial = 1:40
%!   c = column_of (l1_problem ("cslad", randi (5, 9, 4), randi (9, 9, 1),
%!                              "lambda", rand (4, 1), "lower", -rand (4, 1),
%!                              "upper", rand (4, 1), "quantile", rand (),
%!                              "Aeq", ones (1, 4), "Beq", 2 * rand ()), 1);
%!   [x, y, status] = glpk_solution (c);
%!   [~, optimum] = proof_gap (c, x, y);
%!   assert (exact_optimum (c, randn (4, 1), rand (14, 1) < 0.5).optimum,
%!           merge (strcmp (status, "optimal"), optimum, Inf), -1e-9);
%! endfor
%! p = regression_problem (20, 3, 1);
%! [X, info] = solve_problem (p);
%! fail ("check_promise (p, X + 1e-6, info)", "above the optimum");
%! for flag = [-2, -4]
%!   info.exitflag = flag;
%!   fail ("check_promise (p, X, info)", "has flag");
%! endfor

## Rows that are not in use.
%!test
%! for fill = [-1.23e34, NaN, Inf, -realmax("single")]
%!   for type = {"double", "single"}
%!     G = cast ([1, 1; 1, 2; 1, 3; 1, fill], type{1});
%!     for solver = {@lad_admm_gat, @cslad, @cbp_admm_gat}
%!       assert (solver{1} (G, [3; 5; 7; NaN]), cast ([1; 2], type{1}));
%!     endfor
%!     assert (cslad (G, [3; 5; 7; 9], "Weights", [1; 1; 1; 0]),
%!             cast ([1; 2], type{1}));
%!   endfor
%! endfor

## Nor do they matter to a column if another one uses them.
%!test
%! seed (2);
%! [G, H] = deal (rand (30, 4), rand (30, 2));
%! H(1:20,1) = NaN;
%! expected = cslad (G(21:30,:), H(21:30,1), 0, 0);
%! for fill = [-1.23e34, realmax]
%!   G(1:20,2) = fill;
%!   [X, info] = quietly (@cslad, G, H, 0, 0);
%!   assert ({X(:,1), info.exitflag(1)}, {expected, 1});
%! endfor
%!error <A\(4,2\) is NaN>
%! lad_admm_gat ([1, 0; 0, 1; 1, 1; 1, NaN], [1, 1; 2, 2; 3, 3; NaN, 4]);
%!error <A\(2,1\) is Inf> lad_admm_gat ([1; Inf], [1; 2]);

## A weak direction that the fit needs.
%!shared t, h
%! t = 1.7e9 + 900 * (0:3)';
%! h = [2.25; 1.25; 0.25; 3.25];
%!test
%! [x, info] = lad_admm_gat (t .^ (0:2), h);
%! assert ([info.exitflag, info.objective], [1, 4/3], -1e-3);
%! for far = [1e20, realmax]
%!   assert (cslad (t .^ (0:2), h, 0, -far, "Upper", far), x);
%! endfor
%!test
%! A = [ones(4, 1), 1 + 1e-11 * (0:3)'];
%! [~, info] = lad_admm_gat (A, [0; 2; 2; 4], "Polish", false);
%! assert ([info.exitflag, info.objective], [1, 4/3], -1e-4);

## In these, an earlier step has an answer that holds only if nearly dependent
## columns are dependent, a better X than the last step, or a y next to zero.
%!testif ; exist ("exact_optimum")
%! assert (exact_stress ([1425, 1492, 4242, 9513, 9603, 10482, 16255]), {});

## Where a single cannot hold the optimum, the flag and the gap say so.
%!test
%! [~, info] = lad_admm_gat ([t .^ 0, t], single ([20; 21.25; 22; 23.25]));
%! assert (info.exitflag == -4 && info.objective < 0.4);
%! assert (info.objective * (1 - info.gap), 1/3, 1e-9);
%! assert (regexp (info.message, "centre the columns.*pass double") > 0);
%!test
%! nu = (1500:25:1700)';
%! [~, info] = lad_admm_gat (nu .^ (0:4), single (((nu - 1600) / 100) .^ 4));
%! assert ([info.exitflag, info.gap], [-4, 1], 1e-12);
%! assert (info.objective < 0.23);
%!test
%! k = (1:7)';
%! [~, info] = lad_admm_gat (single (k .^ (0:2)), single (sin (k)),
%!                           "Quantile", 1e-6);
%! assert ([info.exitflag, info.objective * (1 - info.gap)], [-4, 5.2956e-6],
%!         -1e-4);

## Beyond the limit columns count as dependent, and that is always said.
%!warning id=admm_gat:rank_deficient
%! A = (1.7e9 + 900 * (0:9)') .^ (0:3);
%! [x, info] = lad_admm_gat (A, (0:9)');
%! assert (nnz (x) < 4 && any (strfind (info.message, "rank deficient")));

## Exactly collinear designs need nothing but double precision.
%!test
%! seed (3);
%! A = [ones(3000, 1), randi(30, 3000, 1) == 1:30, randi(7, 3000, 1) == 1:7];
%! H = round (A * randn (38, 4) + randn (3000, 4));
%! [~, with] = quietly (@lad_admm_gat, A, H);
%! [~, without] = lad_admm_gat (A(:,2:end-1), H);
%! assert ([with.exitflag; with.objective], [ones(1, 4); without.objective]);

## How far out an outlier lies makes no difference.
%!test
%! k = (1:20)';
%! G = abs (sin (k * (1:4)));
%! H = repmat (G * ones (4, 1) / 4 + 0.05 * sin (k .^ 2), 1, 5);
%! H(1,:) = [-100, -1e6, -1e12, -1e20, -3.4e38];
%! sums = {"Aeq", ones(1, 4), "Beq", 1};
%! X = cslad (G, H, 0, 0, sums{:});
%! assert (X, repmat (X(:,1), 1, 5));
%! assert (X(:,1), [0.3167; 0.1852; 0.2491; 0.2490], 1e-4);
%! assert (cslad (G, single (H), 0, 0, sums{:}), single (X), 1e-6);
%! [Y, info] = cslad (G, H, 0, 0, sums{:}, "Polish", false);
%! assert ({Y, info.exitflag}, {X, ones(1, 5)}, 1e-6);
%!test
%! seed (4);
%! for G = {rand(60, 5), rand(60, 150)}
%!   H = G{1}(:,1:5) * rand (5, 100) + 0.05 * randn (60, 100);
%!   wild = rand (size (H)) < 0.3 * rand (1, 100);
%!   near = cslad (G{1}, merge (wild, -1e3, H), 0.1, 0);
%!   for far = [-1e9, -3.4e38]
%!     [X, info] = cslad (G{1}, merge (wild, far, H), 0.1, 0);
%!     assert ({X, info.exitflag}, {near, ones(1, 100)}, 1e-14);
%!   endfor
%! endfor

%!test
%! seed (5);
%! A = [ones(40, 1), rand(40, 3)];
%! h = A * rand (4, 1) + 0.1 * randn (40, 1);
%! wild = mod (1:40, 3)' == 0;
%! assert (lad_admm_gat (A, merge (wild, -3.4e38, h), "Polish", false),
%!         lad_admm_gat (A, merge (wild, -1e3, h)), 1e-6);

## A fill value in a row in use is a long column, not a heavy row.
%!assert (cslad ([4, -1.23e34; 5, 4; 3, 3; 2, 4], [7; 3; 8; 7], 0, 0),
%!        [1.75; 0])

## ADMM alone finds out when a huge value is no outlier.
%!assert (lad_admm_gat (repmat (eye (5), 3, 1), repmat ([1e6, 2:5]', 3, 1),
%!                      "Polish", false), [1e6, 2:5]', 1e-6)

## Bounds that do not bind change nothing, not even the choice among optima.
%!test
%! seed (5);
%! G = [ones(40, 1), randi(3, 40, 1) == 1:3, randi(4, 40, 1)];
%! H = randi (5, 40, 20);
%! for polish = [true, false]
%!   for lower = [-Inf, 0]
%!     [X, free] = quietly (@cslad, G, H, 0, lower, "Polish", polish);
%!     for far = [1e20, realmax]
%!       [Y, info] = quietly (@cslad, G, H, 0, max (lower, -far), "Upper", far,
%!                            "Polish", polish);
%!       assert ({Y, info.message}, {X, free.message});
%!     endfor
%!   endfor
%! endfor
%!test
%! for m = 60:20:400
%!   k = (1:m)';
%!   G = [ones(m, 1), mod(k, 4) == 0:3, sin(k)];
%!   h = 1e5 * (3 + cos (k)) - 1e8 * (k == 3);
%!   [x, free] = quietly (@cslad, G, h);
%!   assert (quietly (@cslad, G, h, 0, -1e20, "Upper", 1e20), x);
%!   [x, info] = quietly (@cslad, G, h, 0, -1e15, "Upper", 1e15);
%!   assert (abs (info.objective - free.objective) < 1e-6 && norm (x) < 1e7);
%! endfor
%!assert (quietly (@cslad, [1, 1], 1.5e20, 0, -1e20, "Upper", 1e20)' * [1; 1],
%!        1.5e20)
%!assert (cslad (1e-30, [1, -1], 0, -1e20, "Upper", 1e20), [1e20, -1e20])

## Ill-conditioned equations that have a solution.
%!test
%! [~, info] = cbp_admm_gat ([1, 1; 1, 1 + 1e-13], [1; 2]);
%! assert ([info.exitflag, info.objective], [1, 2.0016e13], -1e-5);
%! [~, info] = cbp_admm_gat (hilb (9), ones (9, 1));
%! assert ([info.exitflag, info.objective], [1, 3888646.33], 0.005);

%!assert (cbp_admm_gat ([1, 1, 0; 1, 1 + 2^-47, 1], [0; 1], [1; 1; 1e20]),
%!        [-2^47; 2^47; 0])

## Rows of very different size are weights.
%!test
%! randn ("state", 1);
%! k = (1:400)';
%! D = diff (eye (400));
%! y = 200 + 50 * ((k > 100) + (k > 200) - (k > 250)) ...
%!     + randn (400, 1) ./ randn (400, 1);
%! x = (eye (400) + D' * D) \ y;
%! y(end+399) = 0;
%! for pass = 1:2
%!   w = [ones(400, 1); 100 ./ ((D * x) .^ 2 + 1e-12)];
%!   [x, scaled] = lad_admm_gat (w .* [eye(400); D], y);
%!   [z, weighted] = lad_admm_gat ([eye(400); D], y, "Weights", w);
%!   assert (scaled.objective, weighted.objective, -1e-12);
%!   assert (scaled.pivots < 1.5 * weighted.pivots);
%! endfor
%! assert ([scaled.exitflag, scaled.objective], [1, 1032.56], 0.005);

## An interpolation is a perfect fit, until its terms cancel by three digits.
%!test
%! seed (6);
%! [~, info] = lad_admm_gat (randn (30), randn (30, 20));
%! assert (info.exitflag, ones (1, 20));
%! [x, info] = cslad ([1, -1], 0, 0, 1);
%! assert ([x; info.exitflag], [1; 1; 1]);
%! [~, info] = lad_admm_gat (hilb (8), randn (8, 1));
%! assert ([info.exitflag, info.gap], [-4, 1]);

## A missing row leaves a column empty, whose price is then beyond doubt.
%!testif ; exist ("exact_optimum")
%! assert (exact_stress ([9652, 9757]), {});

## X is not the optimal vertex here, and uses columns that depend on its basis.
%!testif ; exist ("exact_optimum")
%! assert (exact_stress (14947), {});
