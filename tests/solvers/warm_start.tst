## WarmStart saves work, and never changes the optimum.

%!function total = work (info)
%!  total = sum (info.iterations + info.pivots);
%!endfunction

%!function p = shaken (p, field, share)
%!  p.(field) = p.(field) .* (1 + share * randn (size (p.(field))));
%!endfunction

%!test
%! seed (1);
%! G = rand (60, 150);
%! H = G(:,1:8) * rand (8, 30) + 0.05 * randn (60, 30);
%! for p = [regression_problem(300, 10, 30), ...
%!          l1_problem("cslad", G, H, "lambda", 0.1, "lower", 0), ...
%!          l1_problem("cbp_admm_gat", G, H)]
%!   [~, first] = solve_problem (p);
%!   [~, again] = solve_problem (p, "WarmStart", first);
%!   assert (work (again), 0);
%!   q = shaken (p, "H", 1e-3);
%!   [~, cold] = solve_problem (q);
%!   [X, warm] = solve_problem (q, "WarmStart", first);
%!   check_solution (q, X, warm, false);
%!   assert (work (warm) <= work (cold) / 3);
%! endfor

%!testif ; ! isempty (cuprite_scene ())
%! p = reference_problem ("cuprite", 200);
%! [~, first] = solve_problem (p);
%! q = shaken (p, "H", 1e-3);
%! [~, cold] = solve_problem (q);
%! [~, warm] = solve_problem (q, "WarmStart", first);
%! assert (warm.objective, cold.objective, -1e-12);
%! assert (work (warm) <= work (cold) / 3);

## A sparse solution has no basis, but its support serves.
%!test
%! seed (2);
%! [p, truth] = recovery_problem (40, 120, 5, 5);
%! [~, first] = solve_problem (p);
%! [X, warm] = cbp_admm_gat (p.G, 1.01 * p.H, "WarmStart", first);
%! assert (X, 1.01 * truth, 1e-12);
%! assert (work (warm), 0);

## Starts from other data, from ADMM alone, and from nonsense.
%!test
%! for number = 1:400
%!   p = random_problem (number);
%!   other = shaken (shaken (p, "G", 0.1), "H", 10 ^ -randi ([0, 6]));
%!   other.H(rand (size (p.H)) < 0.1) = NaN;
%!   other.lower = merge (rand () < 0.5, p.lower, -Inf);
%!   [~, start] = solve_problem (other, "Polish", rand () < 0.8, "MaxIter", 20);
%!   if (rand () < 0.3)
%!     start.state.basis = rand (size (start.state.basis)) < rand ();
%!     start.state.x *= 10 ^ randi ([-20, 20]);
%!     start.dual = randn (size (start.dual));
%!   endif
%!   [X, info] = solve_problem (p, "WarmStart", start);
%!   check_solution (p, X, info, false);
%! endfor

## An equation that has gone missing has no y.
%!test
%! [~, first] = cbp_admm_gat (eye (2), [1; 1]);
%! [x, warm] = cbp_admm_gat (eye (2), [NaN; 1], "WarmStart", first);
%! assert ([x, warm.dual; warm.exitflag, 1], [0, 0; 1, 1; 1, 1]);

%!shared A, h, info
%! A = [1, 0; 1, 1; 1, 2; 1, 3; 1, 4];
%! h = [1; 2.5; 2; 9; 5];
%! [~, info] = lad_admm_gat (A, h);

%!test
%! file = tempname ();
%! for format = {"-text", "-binary", "-v7"}
%!   save (format{1}, file, "info");
%!   [x, again] = lad_admm_gat (A, h, "WarmStart", load (file).info);
%!   assert ({x, work(again)}, {[1; 1], 0});
%! endfor
%! delete (file);

## Format 1, as release 0.1.0 saves it.  Every later release must read this.
%!test
%! saved = struct ("dual", [0; 1; -1; 1; -1] + [-0.5; 0; 0; 0; 0.5], "rho", 2,
%!                 "P", ones (5, 1),
%!                 "state", struct ("format", 1, "x", [1; 1], "basis",
%!                                  logical ([1; 1; 0; 1; 1; 1; 0])));
%! [x, again] = lad_admm_gat (A, h, "WarmStart", saved);
%! assert ({x, work(again)}, {[1; 1], 0});

%!error id=admm_gat:warm_start lad_admm_gat (A, h, "WarmStart", [1; 1])
%!error id=admm_gat:warm_start lad_admm_gat (A(:,1), h, "WarmStart", info)
%!error id=admm_gat:warm_start lad_admm_gat (A(2:5,:), h(2:5), "WarmStart",
%!                                           info)
%!error <format>
%! info.state.format = 2;
%! lad_admm_gat (A, h, "WarmStart", info);
