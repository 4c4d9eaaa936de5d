## bench_iteration ()
##
## The speed of an ADMM-GAT iteration, at 4 m n flops a column, beside a large
## dgemm and beside the paper's algorithm in plain Octave.

function bench_iteration ()

  print_table ("One ADMM-GAT iteration", "Problem", "Microseconds a column",
               "Gflop/s", "dgemm", "Share of dgemm", "Plain Octave",
               "Speed-up");
  for name = {"cuprite", "bp"}
    p = reference_problem (name{1}, 1024);
    if (isempty (p))
      continue;
    endif
    ## The two take turns, since the speed of a shared machine drifts.
    ours = Inf;
    best = 0;
    for trial = 1:4
      [~, info] = solve_problem (p, "Polish", false, "MaxIter", 200);
      ours = min (ours, info.time / sum (info.iterations));
      best = max (best, dgemm_rate ());
    endfor
    rate = 4 * numel (p.G) / ours;

    G = p.G;
    C1 = p.lambda;
    C2 = p.lower;
    if (strcmp (p.solver, "cslad"))
      is_x = (1:sum (size (G)))' <= columns (G);
      G = [G, eye(rows (G))];
      C1 = merge (is_x, C1, 1);
      C2 = merge (is_x, C2, -Inf);
    endif
    start = tic ();
    paper_admm ("cbp", G, p.H, C1, C2, 100);
    plain = toc (start) / 100 / columns (p.H);

    printf ("| %s | %.3g | %.0f | %.0f | %.0f%% | %.3g | %.1f |\n", name{1},
            1e6 * ours, rate / 1e9, best / 1e9, 100 * rate / best, 1e6 * plain,
            plain / ours);
  endfor

endfunction

function rate = dgemm_rate ()
  A = rand (3000);
  start = tic ();
  A * A;
  rate = 2 * 3000^3 / toc (start);
endfunction
