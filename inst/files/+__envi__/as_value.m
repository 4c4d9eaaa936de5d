## SPDX-License-Identifier: GPL-3.0-or-later

## value = __envi__.as_value (key, text)
##
## The TEXT of an entry as a row of numbers if it can be, and is no name.

function value = as_value (key, text)
  value = text;
  if (! any (strcmp (key, {"description", "band names", "spectra names"})))
    numbers = __admm_gat_numbers__ (regexprep (text, '(^|\n| )\s*;[^\n]*', ""));
    value = merge (isempty (numbers), text, numbers);
  endif
endfunction
