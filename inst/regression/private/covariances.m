## SPDX-License-Identifier: GPL-3.0-or-later

## [covariance, reasons] = covariances (job, data, X)
##
## A page for each quantile, whose coefficients are the columns of X.  DATA is
## from usable_part.  What cannot be estimated is NaN, for one of the REASONS.

function [covariance, reasons] = covariances (job, data, X)

  n = columns (job.A);
  covariance = NaN (n, n, numel (job.q));
  reasons = {};
  if (strcmp (job.errors, "none") || ! any (data.identified))
    return;
  elseif (data.freedom < 1)
    reasons = {sprintf("no standard errors: there are too few %s",
                       merge (isempty (job.cluster), "rows", "clusters"))};
    return;
  endif

  ## The extreme row stands for any quantile beyond it.
  inside = min (job.q, 1 - job.q) * rows (data.h) >= 1;
  if (! all (inside))
    reasons = {sprintf("no standard errors at %s: too few rows lie beyond",
                       listed (job.q(! inside)))};
  endif
  if (! any (inside))
    return;
  endif
  q = job.q(inside);
  if (strcmp (job.errors, "bootstrap"))
    [part, cause] = by_bootstrap (job, data, q);
  else
    used = job.weights > 0;
    fitted = @(k) job.A * X(:,inside)(:,k);
    residual = @(k) data.h - job.weights(used) .* fitted (k)(used);
    [part, cause] = by_sandwich (job, data, q, residual);
  endif
  covariance(data.kept,data.kept,inside) = part;

  ## A variance of zero shows ties, and not certainty.
  variance = reshape (covariance, n ^ 2, [])(1:n + 1:end,:);
  lacking = ! (variance > 0 & variance < Inf & data.identified);
  covariance(permute (lacking, [1, 3, 2]) | permute (lacking, [3, 1, 2])) = NaN;
  lacking &= data.identified & inside;
  if (any (lacking(:)))
    reasons{end+1} = sprintf ("at %s, standard error of %s",
                              listed (job.q(any (lacking, 1))),
                              about (job.names, any (lacking, 2), cause));
  endif

endfunction
