## bench_scaling ()
##
## How time and memory grow, and the cost of small calls, gaps and warm starts.

function bench_scaling ()

  print_table ("Ten times the size, without info", "Problem", "Seconds",
               "Memory beyond input and X, MB");
  problems = {"cuprite, %d times over", "reference_problem ('cuprite')";
              "LAD, %d times 200000 by 20", ...
              "regression_problem (200000 * times, 20, 1)"};
  for entry = problems(1 + isempty (cuprite_scene ()):end,:)'
    for times = [1, 10]
      use = in_new_octave (sprintf ("times = %d; disp (peak_use (%s, times))",
                                    times, entry{2}));
      printf (["| ", entry{1}, " | %.3g | %.0f |\n"], times,
              sscanf (use, "%f"));
    endfor
  endfor

  print_table ("One tall regression", "Columns", "200000 rows, ms",
               "Over A \\ h", "2000000 rows, ms", "Over A \\ h");
  for n = [2, 8, 20, 100]
    printf ("| %d |", n);
    for m = [2e5, 2e6]
      p = regression_problem (m, n, 1);
      ours = time_ours (p);
      printf (" %.0f | %.2f |", 1e3 * ours, ours / fastest (@() p.G \ p.H));
    endfor
    printf ("\n");
  endfor

  print_table ("Relative to the plain call", "Problem", "10% missing: time",
               "Warm after a 0.1% change: time", "Iterations + pivots");
  for name = {"cuprite", "background", "jasper", "lad_batch"}
    p = reference_problem (name{1}, 2000);
    if (isempty (p))
      continue;
    endif
    [plain, info] = time_ours (p);
    missing = merge (rand (size (p.H)) < 0.1, NaN, p.H);
    changed = p.H .* (1 + 1e-3 * randn (size (p.H)));
    gaps = time_ours (setfield (p, "H", missing));
    [warm, again] = time_ours (setfield (p, "H", changed), "WarmStart", info);
    work = sum (again.pivots) / sum (info.iterations + info.pivots);
    printf ("| %s | %.2f | %.2f | %.2f |\n", name{1}, gaps / plain,
            warm / plain, work);
  endfor

  print_table ("One 50-by-3 regression, in a loop", "Microseconds", "glpk",
               "Share");
  p = regression_problem (50, 3, 1);
  A = p.G;
  h = p.H;
  ours = each_call (@() lad_admm_gat (A, h));
  theirs = each_call (@() glpk (h, A', zeros (3, 1), -ones (50, 1),
                                ones (50, 1), "SSS", "C"(ones (1, 50)), -1));
  printf ("| %.0f | %.0f | %.2f |\n", 1e6 * [ours, theirs], ours / theirs);

endfunction

function seconds = each_call (call)
  seconds = Inf;
  for trial = 1:5
    start = tic ();
    for k = 1:500
      x = call ();
    endfor
    seconds = min (seconds, toc (start) / 500);
  endfor
endfunction
