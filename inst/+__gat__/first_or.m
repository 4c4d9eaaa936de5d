## SPDX-License-Identifier: GPL-3.0-or-later

## value = __gat__.first_or (values, default)
##
## The first of the VALUES, or DEFAULT if there are none.

function value = first_or (values, default)
  value = default;
  if (! isempty (values))
    value = values(1);
  endif
endfunction
