## SPDX-License-Identifier: GPL-3.0-or-later

## [covariance, cause] = by_bootstrap (job, data, q)
##
## The covariance of fits to rows or clusters drawn with replacement.  A draw is
## a column of weights, and only a few are held at a time.  CAUSE explains a
## NaN.

function [covariance, cause] = by_bootstrap (job, data, q)

  [m, n] = size (data.A);
  unit = merge (isempty (job.cluster), (1:m)', job.cluster(:));
  X = zeros (n, job.replicates, numel (q));
  batches = ceil (job.replicates / max (floor (2^22 / m), 8));
  batch = ceil ((1:job.replicates) * batches / job.replicates);
  restorer = seeded (job.seed);
  for b = 1:batches
    weights = draw (unit, nnz (batch == b));
    for k = 1:numel (q)
      [some, info] = job.solve (data.A, data.h, weights, q(k));
      if (k == 1)
        known = known_in (job, data.A, weights, info.message);
      endif
      X(:,batch == b,k) = merge (known & info.exitflag == 1, some, NaN);
    endfor
  endfor

  covariance = NaN (n, n, numel (q));
  for k = 1:numel (q)
    ## A few draws may miss a rare level of a factor.  More would bias it.
    kept = mean (isnan (X(:,:,k)), 2) <= 0.05;
    draws = X(kept,:,k)(:,! any (isnan (X(kept,:,k)), 1));
    scale = max (abs (draws), [], 2);
    draws -= mean (draws, 2);
    draws(all (abs (draws) <= 16 * eps * scale, 2),:) = 0;
    covariance(kept,kept,k) = draws * draws' / (columns (draws) - 1);
  endfor
  cause = "the replicates all agree, or many of them lack the rows for it";

endfunction

## How often each row's UNIT is drawn.
function weights = draw (unit, count)
  units = max (unit);
  weights = zeros (rows (unit), count);
  for k = 1:count
    weights(:,k) = accumarray (ceil (units * rand (units, 1)), 1,
                               [units, 1])(unit);
  endfor
endfunction

function known = known_in (job, A, weights, message)
  known = true (columns (A), columns (weights));
  if (strfind (message, "rank deficient"))
    for k = 1:columns (weights)
      known(:,k) = identified (full (A(weights(:,k) > 0,:)), job.dependence);
    endfor
  endif
endfunction
