## SPDX-License-Identifier: GPL-3.0-or-later

## require_real (caller, name, value)
##
## Fails unless the argument NAME is a real numeric or logical array.

function require_real (caller, name, value)
  if (! isnumeric (value) && ! islogical (value))
    fail (caller, "type", "%s is of class %s; it must be a real numeric array",
          name, class (value));
  elseif (iscomplex (value))
    fail (caller, "type", "%s is complex; it must be real", name);
  endif
endfunction
