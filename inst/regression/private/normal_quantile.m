## SPDX-License-Identifier: GPL-3.0-or-later

## z = normal_quantile (q)
##
## The value that a standard normal variable stays below with chance Q.

function z = normal_quantile (q)
  z = -sqrt (2) * erfcinv (2 * q);
endfunction
