## SPDX-License-Identifier: GPL-3.0-or-later

## [p, reach] = student_t (t, freedom, alpha)
##
## The chance P of a larger size than T, and the size whose chance is ALPHA.

function [p, reach] = student_t (t, freedom, alpha)
  [p, reach] = deal (NaN (size (t)), NaN);
  if (freedom >= 1)
    chance = @(t) betainc (freedom ./ (freedom + t .^ 2), freedom / 2, 1 / 2);
    p(! isnan (t)) = chance (t(! isnan (t)));
    share = betaincinv (alpha, freedom / 2, 1 / 2);
    reach = sqrt (freedom * (1 - share) / share);
  endif
endfunction
