## best = best_peer (p, peers, optimum, limit)
##
## The fastest of the PEERS that is exact on an l1_problem: its name, its
## seconds a column, and its excess, which is how far its objective is from the
## certified OPTIMUM at worst, relative.  Exact means an excess of at most 1e-7.
## A peer is stopped after LIMIT seconds, or once it cannot be the fastest.

function best = best_peer (p, peers, optimum, limit = 120)

  best = struct ("name", "none", "seconds", NaN, "excess", NaN);
  for peer = peers
    [seconds, X] = run_peer (peer{1}, p, 1.5, min (limit, best.seconds + 2));
    H = p.H(:,1:columns (X));
    objective = sum (abs (p.lambda .* X), 1);
    misfit = sum (abs (H - p.G * X), 1);
    wanted = optimum(1:columns (X));
    if (strcmp (p.solver, "cbp_admm_gat"))
      excess = max (abs (objective ./ wanted - 1) + misfit ./ sum (abs (H), 1));
    else
      excess = max (abs ((objective + misfit) ./ wanted - 1));
    endif
    if (! isempty (X) && excess <= 1e-7 && ! (seconds >= best.seconds))
      best = struct ("name", peer{1}, "seconds", seconds, "excess", excess);
    endif
  endfor

endfunction
