## SPDX-License-Identifier: GPL-3.0-or-later

## width = bandwidth (q, count)
##
## Hall and Sheather's half width of the window of quantiles around each Q in
## which COUNT rows show their density.  It is halved until the window fits.

function width = bandwidth (q, count)
  z = normal_quantile (q);
  width = (normal_quantile (0.975) ^ 2 * 1.5 * exp (-z .^ 2) / (2 * pi)
           ./ (2 * z .^ 2 + 1) / count) .^ (1 / 3);
  width ./= 2 .^ max (floor (log2 (width ./ min (q, 1 - q))) + 1, 0);
endfunction
