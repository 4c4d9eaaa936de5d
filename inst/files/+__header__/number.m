## SPDX-License-Identifier: GPL-3.0-or-later

## value = __header__.number (source, fields, key, least, default)
##
## A field of a header that must be a whole number from LEAST on.  Without a
## DEFAULT it must be there.

function value = number (source, fields, key, least, default = [])
  value = __gat__.take (fields, key, []);
  most = merge (least > 0, 2^31 - 1, flintmax ());
  if (isempty (value) && isempty (default))
    __io__.refuse (source,
                   "it has no \"%s\"; add that line, or get the whole header",
                   key);
  elseif (isempty (value))
    value = default;
  elseif (! (isnumeric (value) && isscalar (value) && value == fix (value)
             && value >= least && value <= most))
    __io__.refuse (source,
                   "\"%s\" is %s; it must be a whole number from %d to %d", key,
                   __io__.quoted (value), least, most);
  endif
endfunction
