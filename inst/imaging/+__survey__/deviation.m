## SPDX-License-Identifier: GPL-3.0-or-later

## sigma = deviation (R)
##
## The standard deviation of each column of R, if it is normal about zero, from
## the median size of those entries that are not NaN.

function sigma = deviation (R)
  sigma = zeros (1, columns (R));
  known = sum (! isnan (R), 1);
  for middle = unique (ceil (known(known > 0) / 2))
    which = ceil (known / 2) == middle;
    sigma(which) = nth_element (abs (R(:,which)), middle, 1);
  endfor
  sigma(known == 0) = NaN;
  sigma /= sqrt (2) * erfinv (0.5);
endfunction
