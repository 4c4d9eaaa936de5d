## SPDX-License-Identifier: GPL-3.0-or-later

## spread = band_spread (R, least)
##
## The robust standard deviation of each row of R, and no less than LEAST.  That
## of a few values is drawn to what all bands have in common.

function spread = band_spread (R, least)
  c = __maps__.constants ();
  common = max (__survey__.deviation (R(:,1:min (end, c.glance))(:)), least);
  own = max (__survey__.deviation (R')', common / c.swamped ^ 2);
  own_share = 1 - c.prior_count ./ (c.prior_count + sum (! isnan (R), 2));
  spread = max (own .^ own_share .* common .^ (1 - own_share), least);
endfunction
