## SPDX-License-Identifier: GPL-3.0-or-later

## list = __gat__.names (caller, given, count, noun)
##
## The option Names as a column of strings, one for each of COUNT such things.

function list = names (caller, given, count, noun)
  if (ischar (given))
    given = cellstr (given);
  endif
  if (! iscellstr (given) || numel (given) != count)
    __gat__.fail (caller, "size",
                  "Names must be a cell of %d strings, one for each %s", count,
                  noun);
  endif
  list = given(:);
endfunction
