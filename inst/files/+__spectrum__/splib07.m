## SPDX-License-Identifier: GPL-3.0-or-later

## library = __spectrum__.splib07 (source, text)
##
## The library in the TEXT of a record of the USGS's splib07, or [] for any
## other.  That is a title and a value a line.  Its wavelengths are a record
## too, so library.needs_grid asks for __spectrum__.splib07_grids.

function library = splib07 (source, text)
  library = [];
  [title, last] = regexp (text, '^[^\n]*?Record=\d+:([^\n]*\n?)', "tokens",
                          "end", "once");
  if (isempty (title))
    return;
  endif
  values = __admm_gat_numbers__ (strrep (text(last+1:end), ",", "."))';
  if (isempty (values))
    __io__.refuse (source, "its lines after the title must each hold a number");
  endif
  library = __spectrum__.as_library (source, [], values, strtrim (title{1}));
  library.needs_grid = true;
endfunction
