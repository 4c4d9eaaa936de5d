## SPDX-License-Identifier: GPL-3.0-or-later

## [X, covariance, reasons] = jittered_fit (job, data)
##
## The fit and its errors, once each value of h is spread evenly over the
## numbers that are nearer to it than to any other, so that h has a density.
## X is the mean of several such draws, and varies less than the one draw that
## gives the COVARIANCE.  See Machado and Santos Silva, Quantiles for counts.

function [X, covariance, reasons] = jittered_fit (job, data)

  draws = 10;
  used = job.weights > 0;
  [values, ~, place] = unique (job.h(used));
  gaps = diff (values);
  if (isempty (gaps))
    gaps = 0;
  endif
  lowest = values - [gaps(1); gaps(1:numel (values) - 1)] / 2;
  highest = values + [gaps(1:numel (values) - 1); gaps(end)] / 2;

  restorer = seeded (job.seed);
  X = 0;
  for draw = 1:draws
    job.h(used) = (lowest(place)
                   + rand (size (place)) .* (highest - lowest)(place));
    last = job.solve (job.A, job.h, job.weights, job.q);
    X += last / draws;
  endfor
  data.h = job.weights(used) .* job.h(used);
  [covariance, reasons] = covariances (job, data, last);

endfunction
