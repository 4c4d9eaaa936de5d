## SPDX-License-Identifier: GPL-3.0-or-later

## fields = __header__.with_missing (fields, others)
##
## Adds those of the OTHERS that are not empty, and that FIELDS lacks.

function fields = with_missing (fields, others)
  for [value, key] = others
    if (! isfield (fields, key) && ! isempty (value))
      fields.(key) = value;
    endif
  endfor
endfunction
