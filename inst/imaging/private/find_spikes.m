## SPDX-License-Identifier: GPL-3.0-or-later

## [spikes, limit] = find_spikes (R)
##
## True where a residual, in units of its band's spread, is missing or stands
## out from the rest of its pixel.  A pixel that is badly fitted all over has a
## higher LIMIT, and keeps its shape.

function [spikes, limit] = find_spikes (R)
  sizes = abs (R);
  limit = repmat (4, 1, columns (R));
  odd = sum (sizes > 4, 1) > 1;
  if (any (odd))
    some = sizes(:,odd);
    some(isnan (some)) = half_normal_median ();
    middle = nth_element (some, ceil (rows (R) / 2), 1);
    limit(odd) = 4 * max (middle / half_normal_median (), 1);
  endif
  spikes = ! (sizes <= limit);
endfunction
