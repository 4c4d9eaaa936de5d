## SPDX-License-Identifier: GPL-3.0-or-later

## [spikes, limit] = find_spikes (R, order)
##
## True where a residual, in units of its band's spread, is missing or stands
## out from the rest of its pixel.  A pixel that is badly fitted all over has a
## higher LIMIT, and keeps its shape.  Given the ORDER of the bands, a spike
## must be narrow too: the median of five bands there is under half of it.

function [spikes, limit] = find_spikes (R, order = [])
  limit = __admm_gat_pixels__ (1, "spike limits", R,
                               __maps__.constants ("spike"));
  spikes = ! (abs (R) <= limit);
  if (! isempty (order))
    R = R(order,:);
    at = find (spikes(order,:))(:);
    band = mod (at - 1, rows (R)) + 1;
    around = at - band + min (max (band + (-2:2), 1), rows (R));
    around = reshape (R(around), [], 5);
    broad = nth_element (around, 3, 2) ./ R(at)(:) > 1 / 2;
    spikes(at(broad) - band(broad) + order(band(broad))(:)) = false;
  endif
endfunction
