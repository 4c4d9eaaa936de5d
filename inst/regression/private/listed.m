## SPDX-License-Identifier: GPL-3.0-or-later

## words = listed (q)
##
## Names the quantiles Q, for a message.

function words = listed (q)
  words = ["quantile", sprintf(" %g,", q)(1:end-1)];
endfunction
