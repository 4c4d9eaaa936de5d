## SPDX-License-Identifier: GPL-3.0-or-later

## values = __hdf__.numbers (cube, where, count, default)
##
## As __hdf__.fetch, for what must be COUNT numbers.  Without a DEFAULT it must
## be there.

function values = numbers (cube, where, count, default)
  values = __hdf__.fetch (cube, where);
  if (isempty (values) && nargin > 3)
    values = default;
    return;
  elseif (ischar (values))
    values = __admm_gat_numbers__ (values);
  endif
  if (numel (values) != count)
    __io__.refuse (cube.source, ["%s has %d numbers, not ", ...
                                 "%d; get the file as its producer wrote it"],
                   cellstr (where){end}, numel (values), count);
  endif
endfunction
