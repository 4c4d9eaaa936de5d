## SPDX-License-Identifier: GPL-3.0-or-later

## values = field_list (source, fields, key, count)
##
## A field of a header that has a finite number for each of COUNT bands, as a
## column; or [] if it is not there.

function values = field_list (source, fields, key, count)
  values = __gat__.take (fields, key, []);
  if (isempty (values))
    values = [];
  elseif (! isnumeric (values) || ! all (isfinite (values)))
    refuse (source, "\"%s\" is %s; it must hold finite numbers only", key,
            quoted (values));
  elseif (numel (values) != count)
    refuse (source, ["\"%s\" has %d numbers, not %d; mend it with decimal ", ...
                     "points, or delete it"], key, numel (values), count);
  else
    values = values(:);
  endif
endfunction
