## p = regression_problem (m, n, N)
##
## LAD with an intercept, Gaussian regressors, and noise from Student's t with
## two degrees of freedom.

function p = regression_problem (m, n, N)
  G = ones (m, n);
  G(:,2:n) = randn (m, n - 1);
  H = randn (m, N);
  H ./= sqrt (-log (rand (m, N)));
  p = l1_problem ("lad_admm_gat", G, H + G * randn (n, N));
endfunction
