## SPDX-License-Identifier: GPL-3.0-or-later

## value = field_number (source, fields, key, least, default)
##
## A field of a header that must be a whole number from LEAST on.  Without a
## DEFAULT it must be there.

function value = field_number (source, fields, key, least, default = [])
  value = __gat__.take (fields, key, []);
  most = merge (least > 0, 2^31 - 1, flintmax ());
  if (isempty (value) && isempty (default))
    refuse (source, "it has no \"%s\"; add that line, or get the whole header",
            key);
  elseif (isempty (value))
    value = default;
  elseif (! (isnumeric (value) && isscalar (value) && value == fix (value)
             && value >= least && value <= most))
    refuse (source, "\"%s\" is %s; it must be a whole number from %d to %d",
            key, quoted (value), least, most);
  endif
endfunction
