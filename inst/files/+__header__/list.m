## SPDX-License-Identifier: GPL-3.0-or-later

## values = __header__.list (source, fields, key, count)
##
## A field of a header that has a finite number for each of COUNT bands, as a
## column; or [] if it is not there.

function values = list (source, fields, key, count)
  values = __gat__.take (fields, key, []);
  if (isempty (values))
    values = [];
  elseif (! isnumeric (values) || ! all (isfinite (values)))
    __io__.refuse (source, "\"%s\" is %s; it must hold finite numbers only",
                   key, __io__.quoted (values));
  elseif (numel (values) != count)
    __io__.refuse (source, ["\"%s\" has %d numbers, not %d; mend it with ", ...
                            "decimal points, or delete it"], key,
                   numel (values), count);
  else
    values = values(:);
  endif
endfunction
