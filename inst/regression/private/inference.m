## SPDX-License-Identifier: GPL-3.0-or-later

## [fit, remarks, reasons] = inference (job, data, X)
##
## The fields of quantile_fit from "coefficients" to "covariance", for the
## optima X.  REMARKS qualify them, and REASONS explain each NaN.

function [fit, remarks, reasons] = inference (job, data, X)

  n = columns (job.A);
  tied = false (size (job.q));
  if (! strcmp (job.errors, "none") && any (data.identified))
    tied = has_ties (job.A, job.h, job.weights > 0, job.q, X);
  endif
  jittered = tied & job.may_jitter;
  centre = X;
  covariance = NaN (n, n, numel (job.q));
  reasons = {};
  if (! all (jittered))
    [covariance(:,:,! jittered), reasons] = ...
      covariances (setfield (job, "q", job.q(! jittered)), data,
                   X(:,! jittered));
  endif
  if (any (jittered))
    [centre(:,jittered), covariance(:,:,jittered), more] = ...
      jittered_fit (setfield (job, "q", job.q(jittered)), data);
    reasons = [reasons, more];
  endif
  X(! data.identified,:) = NaN;
  if (! all (data.identified))
    reasons = [{about(job.names, ! data.identified, data.cause)}, reasons];
  endif

  se = sqrt (reshape (covariance, n ^ 2, [])(1:n + 1:end,:));
  [p, reach] = student_t (centre ./ se, data.freedom, job.alpha);
  ## With ties a coefficient moves in steps of h, and its interval is widened
  ## to hold it.  One on the other side of zero leaves the sign in doubt.
  p(centre .* X < 0 & abs (X) > se) = 1;
  lower = centre - reach * se;
  upper = centre + reach * se;
  fit = struct ("coefficients", X, "se", se,
                "lower", merge (X < lower, X, lower),
                "upper", merge (X > upper, X, upper), "p", p,
                "covariance", covariance);

  remarks = {};
  if (any (tied))
    effect = merge (job.may_jitter,
                    "errors, intervals and p are those of h with jitter",
                    "these errors may be far too small; leave Errors out");
    remarks{end+1} = sprintf ("h has many ties at %s, so %s",
                              listed (job.q(tied)), effect);
  endif
  beyond = min (job.q, 1 - job.q) * rows (data.h);
  if (any (beyond < 5 * n & any (se > 0, 1)))
    remarks{end+1} = ["with under five rows beyond a quantile for each ", ...
                      "coefficient, its intervals tend to be too short"];
  endif

endfunction
