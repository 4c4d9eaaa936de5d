## SPDX-License-Identifier: GPL-3.0-or-later

## names = __header__.listed_names (text, count)
##
## The names in a list of an ENVI header, as a column.  A comma after the last
## of COUNT is no further name.

function names = listed_names (text, count)
  names = cell (0, 1);
  if (! isempty (text))
    names = strtrim (ostrsplit (strrep (text, "\n", " "), ","))';
    if (numel (names) == count + 1 && isempty (names{end}))
      names(end) = [];
    endif
  endif
endfunction
