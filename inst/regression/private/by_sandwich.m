## SPDX-License-Identifier: GPL-3.0-or-later

## [covariance, cause] = by_sandwich (job, data, q, residual)
##
## q (1 - q) (A' F A)^-1 A' A (A' F A)^-1, where F has each row's density at its
## quantile.  RESIDUAL (k) is that of the k-th quantile.  CAUSE explains a NaN.
## See Koenker, Quantile Regression, sections 3.4 and 4.10.

function [covariance, cause] = by_sandwich (job, data, q, residual)

  width = bandwidth (q, rows (data.h));
  if (strcmp (job.errors, "sandwich"))
    ## In order, so that each fit starts from its neighbour.
    [beside, ~, place] = unique ([q - width, q + width]);
    X = job.solve (data.A, data.h, 1, beside)(:,place);
    density = @(k) by_difference (data.A, X(:,k), X(:,k + numel (q)), width(k));
  else
    density = @(k) by_kernel (residual (k), data.h, q(k), width(k));
  endif

  A = full (data.A);
  [~, ~, root] = identified (A, 0);
  ## In this basis A' A is the identity, however ill-conditioned A is.
  Q = A * root;
  ## A row that alone fixes a coefficient is fitted exactly, whatever its noise.
  has_peers = sumsq (Q, 2) < 1 - 1e-8;
  covariance = NaN (columns (A), columns (A), numel (q));
  for k = 1:numel (q)
    scaled = sqrt (density (k) .* has_peers) .* Q;
    [V, bread] = eig (scaled' * scaled, "vector");
    flat = bread <= 1e-10 * max (bread);
    half = root * V(:,! flat) ./ bread(! flat)(:)';
    half(sumsq (root * V(:,flat), 2) > 1e-12 * sumsq (root, 2),:) = NaN;
    covariance(:,:,k) = q(k) * (1 - q(k)) * (half * half');
  endfor
  cause = "ties or too few rows leave no density; try the bootstrap";

endfunction

## Hendricks and Koenker's.  Where the two fits meet or cross it is zero.  Their
## tolerance for that is a fixed number, so it is scaled for data that is tiny.
function f = by_difference (A, low, high, width)
  rise = A * (high - low);
  rise(rise <= 16 * eps * abs (A) * (abs (high) + abs (low))) = 0;
  tolerance = sqrt (eps) * min (1e4 * mean (rise), 1);
  f = merge (rise > tolerance, 2 * width ./ (rise - tolerance), 0);
endfunction

## Powell's, with a normal kernel.
function f = by_kernel (r, h, q, width)
  spread = min (std (r), diff (quantile (r, [0.25; 0.75], 1, 7)) / 1.34);
  f = zeros (size (r));
  if (spread > 16 * eps * median (abs (h)))
    reach = spread * diff (normal_quantile (q + [-width, width]));
    f = exp (-(r / reach) .^ 2 / 2) / (sqrt (2 * pi) * reach);
  endif
endfunction
