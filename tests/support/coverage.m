## share = coverage (errors, trials, first_seed)
##
## How often the 95% intervals of quantile_fit hold the true slope and
## intercept of the upper quartile.  The noise grows with the regressor.  If
## ERRORS is "clusters", both also have a part that 10 rows share.

function share = coverage (errors, trials, first_seed)
  z = sqrt (2) * erfinv (0.5);
  truth = [1 + z; 2 + z];
  cluster = repelem ((1:60)', 10);
  options = merge (strcmp (errors, "clusters"), {"Cluster", cluster},
                   {"Errors", errors});
  shared = merge (strcmp (errors, "clusters"), 0.8, 0);
  held = 0;
  for trial = 1:trials
    seed (first_seed + trial);
    t = 2 * (shared * rand (60, 1)(cluster) + (1 - shared) * rand (600, 1));
    noise = (shared * randn (60, 1)(cluster)
             + sqrt (1 - shared ^ 2) * randn (600, 1));
    fit = quantile_fit ([ones(600, 1), t], 1 + 2 * t + (1 + t) .* noise, 0.75,
                        options{:}, "Seed", trial);
    held += fit.lower <= truth & truth <= fit.upper;
  endfor
  share = held' / trials;
endfunction
