## SPDX-License-Identifier: GPL-3.0-or-later

## __gat__.require_real (caller, name, value)
##
## Fails unless the argument NAME is a real numeric or logical array.

function require_real (caller, name, value)
  if (! isnumeric (value) && ! islogical (value))
    __gat__.fail (caller, "type",
                  "%s is of class %s; it must be a real numeric array", name,
                  class (value));
  elseif (iscomplex (value))
    __gat__.fail (caller, "type", "%s is complex; it must be real", name);
  endif
endfunction
