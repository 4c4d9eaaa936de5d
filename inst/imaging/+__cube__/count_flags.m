## SPDX-License-Identifier: GPL-3.0-or-later

## counts = count_flags (flags)
##
## How many of the exit FLAGS are -4, -3, and so on up to 1.

function counts = count_flags (flags)
  counts = sum (flags(:) == -4:1, 1);
endfunction
