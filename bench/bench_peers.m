## bench_peers ()
##
## The seven reference problems beside the fastest exact peers, and what each
## phase earns.  Draws build/performance.png.

function bench_peers ()

  lp = [python_peers(), {"glpk"}];
  regression = {"rqs.fit", "rq.fit.fnb", lp{[1, end]}};
  rivals = {"cuprite", lp; "background", lp; "jasper", lp;
            "lad_batch", regression; "lad_tiny", regression;
            "lad_tall", {"rq.fit.pfn", "rq.fit.fnb"};
            "bp", {"lars_path", lp{1}}};

  print_table ("Milliseconds a column, beside the fastest exact peer",
               "Problem", "Peer", "Its time", "Its error", "Ours", "Ratio",
               "One thread", "Its ratio");
  names = phases = {};
  ratios = [];
  for entry = rivals'
    [name, peers] = entry{:};
    p = reference_problem (name);
    if (isempty (p))
      continue;
    endif
    [ours, info] = time_ours (p);
    assert (all (info.exitflag == 1));
    peer = best_peer (p, peers, info.objective);
    alone = time_ours (p, "Threads", 1);
    printf ("| %s | %s | %.3g | %.0e | %.3g | %.1f | %.3g | %.1f |\n",
            name, peer.name, 1e3 * peer.seconds, peer.excess, 1e3 * ours,
            peer.seconds / ours, 1e3 * alone, peer.seconds / alone);
    names{end+1} = name;
    ratios(end+1,:) = peer.seconds ./ [ours, alone];
    phases{end+1} = each_phase (name, max (256, round (0.2 / ours)));
  endfor

  print_table ("What each phase earns: milliseconds a column, on a sample",
               "Problem", "Default", "Iterations + pivots", "Finish alone",
               "Pivots", "ADMM-GAT alone", "Iterations", "Certified",
               "Median excess");
  printf ("%s\n", phases{:});
  draw (names, ratios);

endfunction

function row = each_phase (name, N)
  p = reference_problem (name, N);
  [both, info] = time_ours (p);
  [finish, pivoted] = time_ours (p, "MaxIter", 0);
  [admm, iterated] = time_ours (p, "Polish", false);
  row = sprintf (["| %s | %.3g | %.0f + %.0f | %.3g | %.0f | %.3g | %.0f ", ...
                  "| %.0f%% | %.0e |"], name, 1e3 * both,
                 mean (info.iterations), mean (info.pivots), 1e3 * finish,
                 mean (pivoted.pivots), 1e3 * admm, mean (iterated.iterations),
                 100 * mean (iterated.exitflag == 1),
                 median (abs (iterated.objective ./ info.objective - 1)));
endfunction

function draw (names, ratios)
  new_figure (800, 400);
  bar (log10 (ratios));
  ticks = [1, 3, 10, 30, 100, 300];
  set (gca (), "xticklabel", strrep (names, "_", " "), "ytick", log10 (ticks),
       "yticklabel", strsplit (num2str (ticks)), "ylim", [0, 2.7],
       "ygrid", "on");
  legend (sprintf ("%d threads", nproc ()), "1 thread");
  title ("Times faster than the fastest exact peer");
  finish_figure (fullfile ("build", "performance"));
endfunction
