## bench_sparse ()
##
## Sparse problems beside the fastest exact peer, how their time and memory
## grow, large dense ones beside a factorisation, and what ADMM-GAT earns on
## these.

function bench_sparse ()

  names = {"trend", "image", "panel", "network", "rays", "sketch"};
  print_table ("Times faster than the fastest exact peer", "Problem",
               "Seconds", "Steps", "Peer", "Ratio", "At twice the size",
               "At 1/10", "At 1/100");
  for name = names
    [seconds, info, peer] = race (large_problem (name{1}));
    printf ("| %s | %.3g | %d | %s | %s |", name{1}, seconds, info.pivots,
            peer.name, peer.ratio);
    for share = [2, 0.1, 0.01]
      printf (" %s |",
              nthargout (3, @race, large_problem (name{1}, share)).ratio);
    endfor
    printf ("\n");
  endfor

  p = large_problem ("network", 289 / 4e4);
  p.H = merge (rand (rows (p.G), 1000) < 0.1, NaN,
               p.H + randn (rows (p.G), 1000));
  p.weights = 0.5 + rand (size (p.H));
  printf ("| A network of %d by %d, with weights and gaps in 1000 columns |",
          size (p.G));
  [seconds, info] = time_ours (p);
  used = ! isnan (p.H(:,1));
  first = l1_problem (p.solver, diag (p.weights(used,1)) * p.G(used,:),
                      (p.weights .* p.H)(used,1));
  peer = best_peer (first, [{"rq.fit.sfn", "glpk"}, python_peers()],
                    info.objective(1), 2);
  printf (" %.3g a column | %.0f | %s | %.1f | | | |\n", seconds,
          mean (info.pivots), peer.name, peer.seconds / seconds);

  print_table ("Ten times the size", "Problem", "Time", "Memory");
  for name = {"trend", "panel"}
    use = @(share) sscanf (in_new_octave (sprintf (
      "p = large_problem ('%s', %g); disp (peak_use (p))", name{1}, share)),
                           "%f");
    printf ("| %s | %.1f | %.1f |\n", name{1}, use (5) ./ use (0.5));
  endfor

  print_table ("Dense: time over that of chol (G' * G) on the short side",
               "Problem", "Seconds", "Ratio", "Iterations + pivots or steps");
  for p = {regression_problem(4000, 2000, 1), ...
           recovery_problem(1100, 3600, 1, 3600), ...
           regression_problem(50000, 500, 1), picture_pursuit()}
    [seconds, info] = time_ours (p{1});
    printf ("| %s, %d by %d | %.3g | %.1f | %d + %d |\n", p{1}.solver,
            size (p{1}.G), seconds, seconds / factor_time (p{1}.G),
            info.iterations, info.pivots);
  endfor

  print_table ("100 iterations of ADMM-GAT first, at a tenth of the size",
               "Problem", "Its excess", "Steps after it", "Steps without",
               "Time over the default's");
  for name = names
    p = large_problem (name{1}, 0.1);
    [~, plain] = solve_problem (p);
    [~, alone] = solve_problem (p, "Polish", false, "MaxIter", 100);
    [~, after] = solve_problem (p, "WarmStart", alone);
    printf ("| %s | %.0e | %d | %d | %.1f |\n", name{1},
            abs (alone.objective / plain.objective - 1), after.pivots,
            plain.pivots, (alone.time + after.time) / plain.time);
  endfor

endfunction

## Each peer has until the best so far, or else twelve times our time.  Past
## 40 s it has only until it has clearly lost.
function [seconds, info, peer] = race (p)
  [seconds, info] = time_ours (p);
  assert (info.exitflag == 1);
  peers = python_peers ();
  if (! strcmp (p.solver, "cbp_admm_gat"))
    peers = [{"rq.fit.sfn"}, peers, {"glpk"}];
  endif
  limit = median ([2, 12 * seconds, max(40, 2 * seconds)]);
  peer = best_peer (p, peers, info.objective, limit);
  peer.ratio = merge (isnan (peer.seconds),
                      sprintf ("over %.1f", limit / seconds),
                      sprintf ("%.1f", peer.seconds / seconds));
endfunction

## A picture of 60 by 60 in a cosine basis, from 1100 sums of random halves of
## its pixels, rounded.
function p = picture_pursuit ()
  seed (1);
  t = linspace (-1, 1, 60);
  picture = 50 + 25 * t + 100 * (hypot (t, t') < 0.6);
  picture += 50 * (abs (t + t') < 0.3);
  cosines = cos (pi * (0.5:60)' * (0:59) / 60);
  cosines ./= vecnorm (cosines);
  masks = double (rand (1100, 3600) < 0.5);
  p = l1_problem ("cbp_admm_gat", masks * kron (cosines, cosines),
                  round (masks * picture(:)));
endfunction

function seconds = factor_time (G)
  if (rows (G) < columns (G))
    G = G';
  endif
  seconds = fastest (@() gram_factor (G));
endfunction

## In an anonymous function, Octave would make G' and miss the symmetry.
function R = gram_factor (G)
  R = chol (G' * G);
endfunction
