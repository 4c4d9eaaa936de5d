## admm_gat, on problems with known answers.

## The z step for g(z) = lambda |z|_1 and B = -1.
%!function z = shrink (v, W, lambda)
%!  z = -sign (v) .* max (abs (v) - lambda ./ diag (W), 0);
%!endfunction

%!function [x, R] = cached_fit (D, b, v, W, R)
%!  global factorisations;
%!  if (isempty (R))
%!    R = chol (D' * D + W);
%!    factorisations += 1;
%!  endif
%!  x = R \ (R' \ (D' * b + W * v));
%!endfunction

## A lasso built around its optimality conditions.
%!shared D, b, truth, fit, sparsify
%! seed (1);
%! D = randn (30, 10) .* logspace (-1, 1, 10);
%! truth = [2; 0; 0; -1; 0; 0; 0; 0.5; 0; 0];
%! slopes = sign (truth) + (truth == 0) .* (rand (10, 1) - 0.5);
%! b = D * (truth + (D' * D) \ slopes);
%! fit = @(v, W) (D' * D + W) \ (D' * b + W * v);
%! sparsify = @(v, W) shrink (v, W, 1);

%!test
%! [x, z, info] = admm_gat (fit, sparsify, 1, -1, zeros (10, 1));
%! assert ([x, z], [truth, truth], 1e-6);
%! assert (z != 0, truth != 0);
%! assert ([info.exitflag, info.gap, info.objective], [1, Inf, NaN]);
%! assert (strfind (info.message, "no gap certified") > 0);
%! assert (info.dual, D' * (b - D * x), 1e-7);
%! [~, ~, fixed] = admm_gat (fit, sparsify, 1, -1, zeros (10, 1),
%!                           "Balance", "off");
%! assert (info.iterations < fixed.iterations);

## The units of the data make no difference.
%!test
%! for name = {"lasso", "nnls", "covariance"}
%!   for draw = 1:3
%!     iterations = [];
%!     for scale = [1, 1e-6, 1e-3, 30, 1e4, 1e6]
%!       [steps, right] = split_problem (name{1}, scale, draw);
%!       [~, z, info] = admm_gat (steps{:});
%!       assert (info.exitflag, 1);
%!       assert (z, right, 1e-5 * norm (right));
%!       iterations(end+1) = info.iterations;
%!     endfor
%!     assert (iterations <= 3 * iterations(1));
%!   endfor
%! endfor

## A constraint that does not bind has a multiplier of zero.
%!test
%! for scale = [1e-6, 1, 1e6]
%!   S = scale * D;
%!   [~, z, info] = admm_gat (@(v, W) (S' * S + W) \ (S' * sum (D, 2) + W * v),
%!                            @(v, W) max (-v, 0), 1, -1, zeros (10, 1));
%!   assert ({z * scale, info.exitflag}, {ones(10, 1), 1}, 1e-5);
%! endfor

## A solution of zero, where every term of the constraint vanishes.
%!test
%! [~, z, info] = admm_gat (fit, @(v, W) shrink (v, W, 1e4), 1, -1,
%!                          zeros (10, 1));
%! assert ({nnz(z), info.exitflag}, {0, 1});

## Each column has its data, and keeps its factor until its W changes.
%!test
%! global factorisations;
%! factorisations = 0;
%! B = [b, -b];
%! [~, Z, info] = admm_gat (@(v, W, k, R) cached_fit (D, B(:,k), v, W, R),
%!                          sparsify, 1, -1, zeros (10, 2));
%! assert (Z, [truth, -truth], 1e-6);
%! assert (factorisations > 2 && factorisations < sum (info.iterations) / 4);
%! clear -global factorisations;

## Total variation shrinks a step of the signal by lambda over each length.
%!test
%! signal = [zeros(4, 1); ones(8, 1)];
%! for A = {diff(speye (12)), diff(eye (12))}
%!   smooth = @(v, W) (eye (12) + A{1}' * W * A{1}) \ (signal + A{1}' * W * v);
%!   x = admm_gat (smooth, sparsify, A{1}, -speye (11), 0);
%!   assert (x, [ones(4, 1) / 4; ones(8, 1) * 7 / 8], 1e-6);
%! endfor

## LAD: the optimum, by the very iterates of the paper.
%!test
%! seed (2);
%! A = randn (25, 3);
%! H = randn (25, 3) .* [0.1, 1, 30];
%! regress = @(v, W) (A' * W * A) \ (A' * W * v);
%! [X, ~, info] = admm_gat (regress, sparsify, A, -1, H, 0, 35, "Rho", 1,
%!                          "History", true);
%! [expected, record] = paper_admm ("lad", A, H, 1, -Inf, 35);
%! assert (X, expected, 1e-10);
%! assert ({info.history.rho, info.history.P}, {record.rho, record.P});
%! x = admm_gat (regress, sparsify, A, -1, H(:,2));
%! assert (x, glpk_solution (column_of (l1_problem ("lad_admm_gat", A, H), 2)),
%!         1e-6);

## With a full P only rho adapts.  The mean of two points is nearest to both.
%!test
%! P = [2, 1; 1, 3];
%! [x, ~, info] = admm_gat (@(v, W) (eye (2) + W) \ ([1; 2] + W * v),
%!                          @(v, W) (eye (2) + W) \ ([5; 0] - W * v),
%!                          1, -1, [0; 0], "P", P, "Rho", 1e3);
%! assert (x, [3; 1], 1e-6);
%! assert (info.P, P);
%! assert (info.rho < 1e3);

%!assert (admm_gat (fit, sparsify, 1, -1, zeros (10, 1), "X0", 1:10,
%!                  "MaxIter", 0, "Display", "off"), (1:10)')
%!assert (class (admm_gat (fit, sparsify, 1, -1, zeros (10, 1, "single"))),
%!        "single")
%!assert (nthargout (3, @admm_gat, @(v, W) NaN, sparsify, 1, -1, 0).exitflag,
%!        -4)
%!warning id=admm_gat:not_optimal
%! admm_gat (fit, sparsify, 1, -1, zeros (10, 1), "TimeLimit", 0);

%!error id=my:own admm_gat (@(v, W) error ("my:own", "oops"), fit, 1, -1, 0)
%!error <^oops 7%$> admm_gat (@(v, W) v, @(v, W) error ("oops %d%%", 7), 1, -1,
%!                            0)
%!error id=admm_gat:usage admm_gat (fit, sparsify, 1, -1)
%!error id=admm_gat:handle admm_gat (@(v, W) 1i, sparsify, 1, -1, 0)
%!error id=admm_gat:size admm_gat (fit, sparsify, eye (3), eye (2), 0)
%!error id=admm_gat:size admm_gat (fit, sparsify, eye (3), -1, [1; 2])
%!error id=admm_gat:value admm_gat (fit, sparsify, [1, NaN], -1, 0)
%!error id=admm_gat:value admm_gat (fit, fit, 1, -1, [0; 0], "P", [1, 2; 2, 1])
%!error id=admm_gat:option admm_gat (fit, sparsify, 1, -1, 0, "Polish", true)
