## SPDX-License-Identifier: GPL-3.0-or-later

## size = half_normal_median ()
##
## The median size of a standard normal number.

function size = half_normal_median ()
  size = sqrt (2) * erfinv (0.5);
endfunction
