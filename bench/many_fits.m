## [quantiles, replicates] = many_fits ()
##
## One regression of 50000 by 20, at 99 quantiles and with 200 sets of bootstrap
## weights.

function [quantiles, replicates] = many_fits ()
  seed (1);
  p = regression_problem (50000, 20, 1);
  draws = sparse (randi (50000, 50000, 200), ones (50000, 1) * (1:200), 1);
  quantiles = setfield (p, "quantile", (1:99) / 100);
  replicates = setfield (p, "weights", full (draws));
endfunction
