## SPDX-License-Identifier: GPL-3.0-or-later

## tied = has_ties (A, h, used, quantiles, X)
##
## For each of the QUANTILES, whether the USED rows of h take too few values
## near its fit, a column of X, to have a density there.  A quantile's rank
## varies from sample to sample by sqrt (m q (1 - q)) rows.  If so many share a
## value, the fit sticks to it.

function tied = has_ties (A, h, used, quantiles, X)

  ## Fewer equal values than this come by chance in any rounded data.
  fewest = 5;
  h = h(used);
  m = numel (h);
  tied = false (size (quantiles));
  if (m - numel (unique (h)) < fewest - 1)
    return;
  endif
  width = bandwidth (quantiles, m);
  for k = 1:numel (quantiles)
    q = quantiles(k);
    [~, order] = sort (h - (A * X(:,k))(used));
    ranks = floor (m * (q - width(k))) + 1:ceil (m * (q + width(k)));
    [~, ~, value] = unique (h(order(ranks)));
    tied(k) = (max (accumarray (value, 1))
               >= max (fewest, sqrt (m * q * (1 - q))));
  endfor

endfunction
