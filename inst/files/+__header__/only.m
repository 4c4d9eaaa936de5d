## SPDX-License-Identifier: GPL-3.0-or-later

## fields = __header__.only (fields, keys)
##
## The FIELDS that have one of these KEYS.  rmfield would take quadratic time.

function fields = only (fields, keys)
  names = fieldnames (fields);
  kept = ismember (names, keys);
  fields = cell2struct (struct2cell (fields)(kept)(:), names(kept)(:), 1);
endfunction
