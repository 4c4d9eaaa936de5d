## Sparse and large problems, and the interior point method that solves them.

## Proves a large LAD without making anything full.
%!function check_lad (G, h, x, info)
%!  y = info.dual;
%!  assert (info.exitflag == 1 && all (abs (y) <= 1));
%!  assert (norm (G' * y, Inf) <= 1e-11 * norm (G, 1));
%!  assert (h' * y, norm (h - G * x, 1), -1e-9);
%!endfunction

%!shared n, G, h, x, info
%! seed (1);
%! n = 20000;
%! G = [speye(n); 20 * diff(speye (n), 2)];
%! h = [abs((1:n)' - 7000) / 100 + randn(n, 1); zeros(n - 2, 1)];
%! [x, info] = lad_admm_gat (G, h);

## Most second differences are zero, whoever helps.
%!test
%! check_lad (G, h, x, info);
%! assert (nnz (abs (h - G * x) < 1e-10) > 0.99 * n);
%! assert (lad_admm_gat (G, h, "Threads", 1), x);
%! assert (lad_admm_gat (G, h, "Threads", 5), x);

## Long straight pieces make a basis that is too ill-conditioned for its factor.
%!test
%! stiff = [speye(n); 1e4 * diff(speye (n), 2)];
%! [other, found] = lad_admm_gat (stiff, h);
%! check_lad (stiff, h, other, found);

%!assert (sparse_stress (1:130), {})

## These factors are made in halves: of a picture, of the same in any order, and
## of two that nothing joins.
%!test
%! seed (6);
%! D = 0.7 * diff (speye (60));
%! A = [speye(3600); kron(speye (60), D); kron(D, speye (60))];
%! for B = {A, A(:,randperm (end)), blkdiag(A, A)}
%!   b = randn (rows (B{1}), 1);
%!   [fit, found] = lad_admm_gat (B{1}, b, "Threads", 3);
%!   check_lad (B{1}, b, fit, found);
%!   assert (lad_admm_gat (B{1}, b, "Threads", 1), fit);
%! endfor

## A unit with one wild value of two may lie anywhere between them.
%!test
%! for number = [108, 1876]
%!   p = sparse_problem (number, 20000);
%!   [fit, found] = lad_admm_gat (p.G, p.H, "Display", "off");
%!   check_lad (p.G, p.H, fit, found);
%! endfor

%!testif ; exist ("exact_optimum")
%! for path = {"large", "sparse"}
%!   restorer = on_path (path{1});
%!   assert ([exact_stress(1:120), stress(1:56)], {});
%!   clear restorer;
%! endfor

## The data of this one are 1e-82.
%!testif ; exist ("exact_optimum")
%! restorer = on_path ("sparse");
%! assert (exact_stress (1537), {});

## The path goes by the structure.  Only the sparse one skips ADMM.
%!test
%! some = G([1:600, n + (1:598)],1:600);
%! [stored_full, by_structure] = lad_admm_gat (full (some), h(1:1198));
%! assert ({stored_full, by_structure.iterations},
%!         {lad_admm_gat(some, h(1:1198)), 0});
%! [~, small] = lad_admm_gat (sprandn (80, 40, 0.2) + speye (80, 40),
%!                            randn (80, 99));
%! assert (all (small.iterations > 0));
%! assert (cslad (eye (1e5), (1:1e5)', 0, 0, "Upper", 7), min ((1:1e5)', 7));

%!test
%! [~, again] = lad_admm_gat (G, h, "WarmStart", info);
%! assert ([again.exitflag, again.pivots], [1, 0]);
%! changed = h .* (1 + 0.01 * randn (size (h)));
%! [other, again] = lad_admm_gat (G, changed, "WarmStart", info);
%! check_lad (G, changed, other, again);
%! [other, again] = lad_admm_gat (G, h, "TimeLimit", 0);
%! assert (again.exitflag == 0 && all (isfinite (other)));

## ADMM-GAT alone has the iterates of the dense step, and gets a proof.
%!test
%! seed (2);
%! A = sprandn (30, 12, 0.3) + speye (30, 12);
%! for p = {l1_problem("lad_admm_gat", A, randn (30, 2)), ...
%!          l1_problem("cbp_admm_gat", A', randn (12, 2)), ...
%!          l1_problem("cslad", A, randn (30, 2), "lambda", 0.1, "lower",
%!                     0), ...
%!          l1_problem("cslad", A', randn (12, 2), "lambda", 0.1)}
%!   paper = {"Polish", false, "Rho", 1, "MaxIter", 25};
%!   dense = solve_problem (p{1}, paper{:});
%!   restorer = on_path ("sparse");
%!   assert (solve_problem (p{1}, paper{:}), dense, 1e-9);
%!   [X, alone] = solve_problem (p{1}, "Polish", false, "MaxIter", 1e5);
%!   check_solution (p{1}, X, alone);
%!   clear restorer;
%! endfor

## A ring of stations with one blunder, twice over and not grounded.
%!test
%! ring = speye (n) - speye (n)(:,[2:n, 1]);
%! A = kron (speye (2), [ring; ring(1:2:end,:)]);
%! differences = A * (1:2 * n)' + 50 * ((1:3 * n)' == 1);
%! fail ("lad_admm_gat (A, differences);", "warning", "rank deficient");
%! [heights, found] = lad_admm_gat (A, differences, "Display", "off");
%! assert ([found.exitflag, found.objective], [1, 50]);
%! assert (A * heights, A * (1:2 * n)');

## A dense row does not fill the factor, and zeros are exact.
%!test
%! seed (3);
%! wanted = max (randn (1e5, 1), 0) .* (rand (1e5, 1) < 0.5);
%! [shares, found] = cslad (speye (1e5), wanted, 0, 0, "Aeq", ones (1, 1e5),
%!                          "Beq", 100);
%! assert ([found.exitflag, found.objective], [1, sum(wanted) - 100], -1e-12);
%! assert (all (shares(wanted == 0) == 0));

## A large dense problem, beside the tableau.
%!test
%! seed (4);
%! [A, b] = deal (randn (300, 700), randn (300, 1));
%! restorer = on_path ("large");
%! [interior, found] = cbp_admm_gat (A, b);
%! clear restorer;
%! assert (found.pivots < 30 && nnz (interior) == 300);
%! assert (interior, cbp_admm_gat (A, b), 1e-12);

## Only Linux says how much memory is free.
%!testif ; isfile ("/proc/meminfo") && __admm_gat_memory__ () < 1e11
%! seed (5);
%! A = sparse (repmat (1:4e5, 4, 1), randi (3e5, 4, 4e5), 1);
%! refused (@() lad_admm_gat (A, ones (4e5, 1)), 'factor .* take [\d.]+ GB');

%!error <G\(2,2\) is NaN> cslad (sparse ([1, 0; 0, NaN]), [1; 1])
%!assert (cslad (sparse ([1, 0; 0, 1; 0, NaN]), [1; 2; NaN]), [1; 2])

%!test
%! dense = [ones(1, n); randn(3, n)];
%! [fit, found] = cslad ([speye(n); 3 * diff(speye (n))], [h; 0], "Aeq", dense,
%!                       "Beq", [100; 1; 2; 3]);
%! assert ([found.exitflag; dense * fit], [1; 100; 1; 2; 3], 1e-8);
