## SPDX-License-Identifier: GPL-3.0-or-later

## [likelihood, noise] = empirical_bayes (pooling, D)
##
## D has the pixels less what was expected of them.  Each is white noise
## of size one, plus a real difference whose covariance has pooling.axes and
## pooling.power, times one of a few factors; or it is an outlier's, with
## Cauchy's tails.  LIKELIHOOD has a row for each of these cases.
##
## NOISE is the mean of the noise given D.  By Tweedie's formula it is minus the
## gradient of the log density, so it is never far above one.

function [likelihood, noise] = empirical_bayes (pooling, D)

  E = pooling.axes' * D;
  k = rows (E);
  variance = 1 + pooling.power .* __maps__.constants ("scales");
  usual = 1 + pooling.power;
  far = 1 + (1 ./ usual') * E .^ 2 / k;
  normal = -((1 ./ variance') * E .^ 2 + sum (log (2 * pi * variance), 1)') / 2;
  cauchy = (gammaln ((k + 1) / 2) - (k + 1) / 2 * log (pi * far)
            - sum (log (k * usual)) / 2);
  likelihood = exp ([normal; cauchy] - max ([normal; cauchy], [], 1));

  if (nargout > 1)
    chance = pooling.shares .* likelihood;
    chance ./= sum (chance, 1);
    slope = ((1 ./ variance) * chance(1:end-1,:)
             + chance(end,:) ./ (far .* usual));
    noise = pooling.axes * (slope .* E);
  endif

endfunction
