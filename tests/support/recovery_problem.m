## [p, truth] = recovery_problem (m, n, N, nonzeros)
##
## Basis pursuit of sparse Gaussian signals from Gaussian measurements.

function [p, truth] = recovery_problem (m, n, N, nonzeros)
  G = randn (m, n) / sqrt (m);
  truth = zeros (n, N);
  for k = 1:N
    truth(randperm (n, nonzeros), k) = randn (nonzeros, 1);
  endfor
  p = l1_problem ("cbp_admm_gat", G, G * truth);
endfunction
