## One h against many costs and limits, and inequalities.

%!shared G, h, given
%! seed (1);
%! G = [ones(30, 1), rand(30, 3)];
%! h = G * [1; 2; -1; 0] + 0.1 * randn (30, 1);
%! given = {"Weights", randi([0, 3], 30, 9); "Upper", 3 * rand(4, 9);
%!          "Beq", rand(1, 9); "Bineq", randn(2, 9)};

%!test
%! fixed = {"Aeq", [0, 1, 1, 1], "Beq", 1, "Aineq", eye(2, 4), "Bineq", 5};
%! for option = [given', {"Quantile"; rand(1, 9)}]
%!   [X, info] = cslad (G, h, 0.1, -9, fixed{:}, option{:});
%!   assert (X, cslad (G, repmat (h, 1, 9), 0.1, -9, fixed{:}, option{:}),
%!           1e-12);
%!   assert (cslad (G, h, 0.1, -9, fixed{:}, option{:}, "Threads", 1), X);
%! endfor
%! assert (nnz (info.iterations), 2);
%! for costs = {1:9, rand(4, 9); -rand(4, 9), -(1:9) / 9}
%!   assert (cslad (G, h, costs{:}), cslad (G, repmat (h, 1, 9), costs{:}),
%!           1e-12);
%!   assert (cbp_admm_gat (G(1:2,:), h(1:2), costs{:}),
%!           cbp_admm_gat (G(1:2,:), repmat (h(1:2), 1, 9), costs{:}), 1e-12);
%! endfor

## A row that fits is still one problem.
%!assert (cslad (G, h, 1:4, "Weights", 1:30),
%!        cslad (G, h, (1:4)', "Weights", (1:30)'))
%!error id=admm_gat:size cslad (G, h, 1:3, "Weights", ones (30, 5))

## Tall enough for Newton's step, also with ties and a rare dummy.
%!test
%! seed (2);
%! A = [ones(6000, 1), randn(6000, 2), (1:6000)' <= 12];
%! y = A * ones (4, 1) + randn (6000, 1);
%! for p = {l1_problem("lad_admm_gat", A, y, "quantile", 0.02:0.04:1), ...
%!          l1_problem("lad_admm_gat", round (A), round (y), "weights",
%!                     randi ([0, 2], 6000, 12)), ...
%!          l1_problem("cslad", A, y, "lambda", 2 .^ (12:-1:0), "lower", 0)}
%!   [X, info] = solve_problem (p{1});
%!   check_solution (p{1}, X, info, false);
%! endfor

## The isotonic median regression of 3, 1, 2, 5, 4, 6 moves each pair by its
## gap.
%!test
%! D = -diff (eye (6));
%! for polish = [true, false]
%!   [x, info] = cslad (eye (6), [3; 1; 2; 5; 4; 6], "Aineq", D, "Bineq", 0,
%!                      "Polish", polish);
%!   assert ([info.exitflag, info.objective], [1, 3], 1e-7);
%!   assert (D * x <= 1e-9 & info.dual(7:end) <= 0);
%!   assert ([eye(6); D]' * info.dual, zeros (6, 1), 1e-9);
%! endfor

%!test
%! [x, info] = cslad (1, 0, "Aineq", [1; -1], "Bineq", [1, 3, Inf; -2, -2, -2]);
%! assert ({x, info.exitflag}, {[NaN, 2, 2], [-2, 1, 1]});
%! assert (info.dual(2,1), info.dual(3,1));

%!test
%! for number = 1:60
%!   p = random_problem (number);
%!   if (isa (p.H, "double") && ! strcmp (p.solver, "cbp_admm_gat"))
%!     p = with_inequalities (p);
%!     [X, info] = solve_problem (p);
%!     if (any (info.exitflag == -4))
%!       assert (cond (p.G) > 1e14);
%!     else
%!       check_solution (p, X, info);
%!     endif
%!   endif
%! endfor

## An inequality that only fixes one of several collinear columns has no y.
%!test
%! for number = [251, 593, 745, 1961, 2341, 2474, 2512, 2569, 3557, 4355]
%!   [p, family] = hard_problem (number);
%!   p = with_inequalities (p);
%!   [X, info] = solve_problem (p);
%!   assert (family, "exactly_collinear");
%!   check_solution (p, X, info);
%! endfor

## A huge limit is as good as none.
%!test
%! C = [1, -2, 0, 1; 0, 1, 1, 0; -3, 0, 1, 2];
%! [expected, ~] = cslad (G, h, "Aineq", C(2,:), "Bineq", 0.5);
%! for far = [1e25, 1e100, 1e300, realmax]
%!   [x, info] = cslad (G, h, "Aineq", C, "Bineq", [far; 0.5; far]);
%!   assert ({x, info.exitflag}, {expected, 1}, 1e-12);
%! endfor
%!assert (cslad (1, 3e40, "Aineq", 1, "Bineq", 1e40), 1e40)

## Overflow in the tableau once made a pivot of its padding.
%!test
%! [~, info] = solve_problem (with_inequalities (hard_problem (5727)));
%! assert (info.exitflag != 0);

## The sums of two margins agree only up to their rounding.  On a line, the cost
## of transport is the area between the cumulative sums.
%!test
%! warning ("off", "admm_gat:rank_deficient", "local");
%! for n = [8, 20, 33]
%!   for width = [1, 1.5, 2] * n / 20
%!     u = (1:n)';
%!     p = exp (-((u - n * [0.25, 0.625]) ./ (width * [1, 4 / 3])) .^ 2 / 2);
%!     p ./= sum (p);
%!     sums = [kron(ones (1, n), speye (n)); kron(speye (n), ones (1, n))];
%!     [~, info] = cbp_admm_gat (sums, p(:), abs (u - u')(:), 0);
%!     assert ([info.exitflag, info.objective],
%!             [1, norm(cumsum (p(:,1) - p(:,2)), 1)], -1e-8);
%!     p(:,1) *= 1 + 1e-6;
%!     [~, info] = cbp_admm_gat (sums, p(:), abs (u - u')(:), 0);
%!     assert (info.exitflag, -2);
%!   endfor
%! endfor

%!error <Aineq is given alone> cslad (1, 1, "Aineq", 1)
%!error <Bineq is -Inf> cslad (1, 1, "Aineq", 1, "Bineq", -Inf)
