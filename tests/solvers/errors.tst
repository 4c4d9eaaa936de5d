## Bad input gets an error with an identifier, and Octave always survives.

%!function refuses (kind, pattern, solver, varargin)
%!  try
%!    solver (varargin{:});
%!  catch problem;
%!    assert (problem.identifier, ["admm_gat:", kind]);
%!    assert (! isempty (regexp (problem.message,
%!                               ["^", func2str(solver), ": .*", pattern])),
%!            "unexpected message: %s", problem.message);
%!    return;
%!  end_try_catch
%!  error ("no error was raised");
%!endfunction

%!shared G, H
%! G = [1, 2; 3, 4; 5, 7];
%! H = ones (3, 4);

%!test
%! for solver = {@cslad, @lad_admm_gat, @cbp_admm_gat}
%!   f = solver{1};
%!   refuses ("usage", "call it as", f, G);
%!   refuses ("type", "is of class cell", f, {G}, H);
%!   refuses ("type", "H is of class char", f, G, "abc");
%!   refuses ("type", "H is complex", f, G, complex (H));
%!   refuses ("size", "H has 4 rows but . has 3", f, G, H');
%!   refuses ("size", "three dimensions", f, G, ones (3, 1, 1, 2));
%!   refuses ("size", "H has 3 pages", f, cat (3, G, G), ones (3, 1, 3));
%!   refuses ("value", '\(2,1\) is NaN', f, [1, 2; NaN, 4; 5, 6], H);
%!   refuses ("value", '\(3,2\) is -Inf', f, single ([1, 2; 3, 4; 5, -Inf]), H);
%!   refuses ("too_large", "limit", f, speye (1e5), speye (1e5));
%!   refuses ("option", 'did you mean "MaxIter"', f, G, H, "maxitr", 1);
%!   refuses ("option", 'did you mean "Tol"', f, G, H, struct ("tolerance", 1));
%!   refuses ("option", "Tol has no value", f, G, H, "Tol");
%!   refuses ("option", "name of an option", f, G, H, "Tol", 1, 2, 3);
%!   refuses ("option", "1-by-2", f, G, H, struct ("Tol", {1, 2}));
%!   for bad = {"Tol", -1; "Tol", NaN; "Tol", [1, 2]; "MaxIter", 1.5;
%!              "MaxIter", -1; "TimeLimit", -1; "Polish", 2; "History", "yes";
%!              "Balance", "some"; "BalanceFactor", 1; "BalanceRatio", 0.5;
%!              "Threads", 0; "Display", 1; "Rho", 0; "P", -1; "X0", NaN}'
%!     refuses ("value", [bad{1}, " is .*; it must be"], f, G, H, bad{:});
%!   endfor
%!   for name = {"Rho", "P", "X0"}
%!     refuses ("size", [name{1}, " is 7-by-1"], f, G, H, name{1}, ones (7, 1));
%!   endfor
%! endfor

%!test refuses ("value", 'lambda\(2\) is -1', @cslad, G, H, [1; -1]);
%!test refuses ("value", "C1 is Inf", @cbp_admm_gat, G, H, Inf);
%!test refuses ("value", "gamma is Inf", @cslad, G, H, 0, Inf);
%!test refuses ("value", "Upper is NaN", @cslad, G, H, "Upper", NaN);
%!test refuses ("size", "lambda is 1-by-2.*2-by-4", @cslad, G, H, [1, 1]);
%!test refuses ("value", 'Weights\(3\)', @cslad, G, H, "Weights", [1; 0; -2]);
%!test refuses ("value", "Quantile is 1", @lad_admm_gat, G, H, "Quantile", 1);
%!test refuses ("size", "Quantile", @cslad, G, H, "Quantile", [0.1, 0.2]);
%!test refuses ("option", "one of cslad", @lad_admm_gat, G, H, "Upper", 1);
%!test refuses ("option", "one of cslad", @cbp_admm_gat, G, H, "Weights", 1);
%!test refuses ("option", "Quantile", @lad_admm_gat, G, H, "tau", 0.9);
%!test refuses ("option", "third argument", @cslad, G, H, "Lambda", 1);
%!test refuses ("option", "needs both", @cslad, G, H, "Aeq", [1, 1]);
%!test refuses ("size", "Aeq", @cslad, G, H, "Aeq", [1, 1, 1], "Beq", 1);
%!test refuses ("value", "Beq", @cslad, G, H, "Aeq", [1, 1], "Beq", NaN);
%!test
%! refuses ("bounds", 'X\(2,3\) cross', @cslad, G, H, 0, [0; 2],
%!          "Upper", [2, 2, 1, 1]);

## Values at the ends of the range get a flag, and flag 1 only with a proof.
%!test
%! seed (1);
%! for trial = 1:300
%!   extreme = @(varargin) randn (varargin{:}) ...
%!                         .* [0, 1, 1e-320, 1e-200, 1e200, realmax / 8] ...
%!                            (randi (6, varargin{:}));
%!   p = l1_problem ({"cslad", "cbp_admm_gat"}{randi(2)}, extreme (4, 3),
%!                   extreme (4, 2), "lambda", abs (extreme (1, 1)));
%!   [X, info] = solve_problem (p, "Polish", rand () < 0.7, "MaxIter", 50);
%!   proved = info.exitflag == 1;
%!   assert (all (isfinite ([X(:,proved); info.objective(:,proved)])(:)));
%!   assert (all (info.gap(proved) <= 1e-8));
%! endfor

## TimeLimit returns what there is, within the bounds.
%!test
%! seed (2);
%! [A, B] = deal (rand (80, 200), rand (80, 500));
%! for polish = [true, false]
%!   [X, info] = cslad (A, B, 0.1, 1e-3, "TimeLimit", 0, "Polish", polish);
%!   assert (all (info.exitflag == 0) && all (X(:) >= 1e-3));
%!   assert (info.objective, sum (abs (B - A * X)) + 0.1 * sum (X), -1e-12);
%! endfor
%! [X, info] = cslad (A, B, 0.1, 0, "TimeLimit", 0.2, "Polish", false,
%!                    "MaxIter", Inf, "Tol", 0);
%! assert (info.objective, sum (abs (B - A * X)) + 0.1 * sum (X), -1e-12);

## Ctrl-C ends a long solve on each path, and leaves Octave working.
%!testif ; isunix ()
%! admm = "cslad (G, H, 0.1, 0, 'Polish', false, 'MaxIter', Inf, 'Tol', 0);";
%! interior = "lad_admm_gat (G, repmat (H, 1, 10));";
%! for run = {"", "sparse", "large"; admm, interior, interior}
%!   output = in_new_octave (strjoin ({
%!     "[G, H] = deal (rand (300, 100), rand (300, 2000));"
%!     "system (sprintf ('(sleep 1; kill -INT %d) &', getpid ()));"
%!     "unwind_protect"
%!     run{2}
%!     "  disp ('finished');"
%!     "unwind_protect_cleanup"
%!     "  disp (lad_admm_gat ([1; 1; 1], [1; 2; 9]));"
%!     "  exit (0);"
%!     "end_unwind_protect"}, "\n"),
%!     ["ADMM_GAT_PATH=", run{1}, " timeout -s KILL 60"]);
%!   assert (strtrim (output), "2");
%! endfor

## X would take 8 PB; then a work array of a thread is what does not fit.
%!test
%! refuses ("out_of_memory", "", @cslad, ones (1, 2e7, "int8"),
%!          ones (1, 5e7, "int8"));
%!testif ; ! isempty (strfind (computer (), "linux"))
%! output = in_new_octave (strjoin ({
%!   "try"
%!   "  lad_admm_gat (ones (2e7, 1, 'int8'), ones (2e7, 4, 'int8'));"
%!   "catch problem"
%!   "  disp (problem.identifier);"
%!   "end_try_catch"}, "\n"), "ulimit -v 2500000; OPENBLAS_NUM_THREADS=1");
%! assert (output, "admm_gat:out_of_memory\n");
