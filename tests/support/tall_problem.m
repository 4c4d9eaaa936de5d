## [p, family] = tall_problem (number)
##
## A seeded regression with so many rows that it starts from a sample of them.
## The FAMILY names its regressors and its noise.

function [p, family] = tall_problem (number)

  seed (number);
  [m, n] = deal (randi ([10000, 14000]), randi ([2, 10]));
  G = [ones(m, 1), randn(m, n - 1)];
  t = linspace (-1, 1, m)';
  designs = {"plain", G; "whole", round(G); "leverage", G ./ rand(m, 1);
             "polynomial", t .^ (0:n-1); "periodic", mod((1:m)', n) == 0:n-1;
             "rare dummy", [G, (1:m)' <= 3]; "dependent", [G, G(:,end)]};
  e = randn (m, 1);
  noises = {"normal", e; "ties", randi(3, m, 1); "none", 0 * e;
            "mostly none", e .* (rand(m, 1) < 0.3); "gap", e + 4 * sign(e);
            "outliers", e + 1e9 * (rand(m, 1) < 0.1); "growing", e .* 99 .^ t;
            "missing", merge(rand(m, 1) < 0.9, NaN, e)};
  [design, G] = designs{mod(number, rows (designs)) + 1,:};
  [noise, e] = noises{mod(number, rows (noises)) + 1,:};
  family = [design, ", ", noise];

  p = l1_problem ("lad_admm_gat", +G, G * randi (9, columns (G), 1) + e);
  if (mod (number, 3) == 0)
    p.quantile = [0.001, 0.2, 0.9, 0.995](randi (4));
  endif
  if (mod (number, 5) == 0)
    p.weights = randi ([0, 3], m, 1) .^ 4;
  endif

endfunction
