## SPDX-License-Identifier: GPL-3.0-or-later

## R = cut_short (R)
##
## The residuals R with each spike brought down to the limit of find_spikes, and
## with zeros for those that are missing.

function R = cut_short (R)
  [spikes, limit] = find_spikes (R);
  where = find (spikes(:));
  values = R(where)(:);
  R(where) = ((values > 0) - (values < 0)) .* limit(ceil (where / rows (R)))(:);
endfunction
