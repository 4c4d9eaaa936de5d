## SPDX-License-Identifier: GPL-3.0-or-later

## tied = has_ties (job, X)
##
## For each quantile, whether h takes too few values near its fit, a column of
## X, to have a density there.  A quantile's rank varies from sample to sample
## by sqrt (m q (1 - q)) rows.  If so many share a value, the fit sticks to it.

function tied = has_ties (job, X)

  ## Fewer equal values than this come by chance in any rounded data.
  fewest = 5;
  used = job.weights > 0;
  h = job.h(used);
  m = numel (h);
  tied = false (size (job.q));
  if (m - numel (unique (h)) < fewest - 1)
    return;
  endif
  width = bandwidth (job.q, m);
  for k = 1:numel (job.q)
    q = job.q(k);
    [~, order] = sort (h - (job.A * X(:,k))(used));
    ranks = floor (m * (q - width(k))) + 1:ceil (m * (q + width(k)));
    [~, ~, value] = unique (h(order(ranks)));
    tied(k) = (max (accumarray (value, 1))
               >= max (fewest, sqrt (m * q * (1 - q))));
  endfor

endfunction
