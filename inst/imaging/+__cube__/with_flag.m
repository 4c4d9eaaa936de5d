## SPDX-License-Identifier: GPL-3.0-or-later

## count = with_flag (counts, flags)
##
## How many of the COUNTS of count_flags have one of these exit FLAGS.

function count = with_flag (counts, flags)
  count = counts * __cube__.count_flags (flags)';
endfunction
