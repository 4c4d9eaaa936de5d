## SPDX-License-Identifier: GPL-3.0-or-later

## values = numbers_in (text)
##
## The numbers of a list, with commas or spaces between them, as a row; or [] if
## it holds anything else.  str2double alone would read "1,5" as 15.

function values = numbers_in (text)
  items = ostrsplit (text, ", \t\n[]()", true);
  values = str2double (items);
  if (iscomplex (values) || any (isnan (values) & ! strcmpi (items, "nan")
                                 & ! strcmpi (items, "-nan")))
    values = [];
  endif
endfunction
