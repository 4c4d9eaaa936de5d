## SPDX-License-Identifier: GPL-3.0-or-later

## list = __gat__.indices (caller, name, given, count)
##
## The option NAME as a row of indices up to COUNT.  It may be given as those,
## or as COUNT logical values.

function list = indices (caller, name, given, count)
  if (islogical (given) && numel (given) == count)
    given = find (given);
  endif
  __gat__.require_all (caller, name, given,
                       @(v) v >= 1 & v <= count & v == fix (v),
                       sprintf ("a whole number from 1 to %d", count));
  list = full (double (given(:)'));
endfunction
