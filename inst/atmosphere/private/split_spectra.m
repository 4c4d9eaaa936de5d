## SPDX-License-Identifier: GPL-3.0-or-later

## [air, ground, depth] = split_spectra (parts, H, sigma, scale, price, q)
##
## Fits the logarithms H as AIR plus GROUND, at the quantiles Q.  The air is any
## sum of parts.gas.  The ground is the concave parts.continuum, and a sparse
## sum of parts.minerals.  DEPTH is the size of all that is neither air nor
## continuum.  The error of H is SIGMA in each band, times SCALE for each
## column.  A mineral enters if it gains PRICE standard deviations.

function [air, ground, depth] = split_spectra (parts, H, sigma, scale, price,
                                               q = 0.5)

  free = [parts.gas, parts.continuum];
  G = [free, parts.minerals];
  lower = zeros (columns (G), 1);
  lower([1:columns(parts.gas) + 1, columns(free)]) = -Inf;
  solve = @(prices, varargin) parts.cslad (G, H, prices, lower, "Quantile", q,
                                           "Weights", 1 ./ sigma, varargin{:});

  ## Noise gives the fit a slope along each mineral.  It is as large as what the
  ## free columns leave of that mineral.
  Q = orth (free ./ sigma);
  E = parts.minerals ./ sigma;
  sizes = [zeros(1, columns (free)), vecnorm(E - Q * (Q' * E), 2, 1)]';
  prices = price * sizes .* (2 * sqrt (q .* (1 - q)));
  X = solve (prices);
  ## What is surely there should not shrink.
  sure = sum (X .* sizes, 1) ./ scale / constants ().sure;
  X = solve (prices ./ (1 + sure .* (X > 0)), "X0", X, "MaxIter", 0);

  air = parts.gas * X(1:columns (parts.gas),:);
  ground = G * X - air;
  depth = vecnorm ((H - free * X(1:columns (free),:)) ./ sigma, 2, 1);

endfunction
