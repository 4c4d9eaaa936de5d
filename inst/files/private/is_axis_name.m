## SPDX-License-Identifier: GPL-3.0-or-later

## yes = is_axis_name (cells)
##
## True for the CELLS that could be the title of a table's wavelengths.

function yes = is_axis_name (cells)
  words = ['wave|wellen|longueur|longitud de|lambda|λ|micro(n|met)|', ...
           'nanomet|cm\^?-1|cm⁻¹|1/cm|^wv?l(?![a-z])|', ...
           '(?<![a-z])[nuµμ]m\W*$'];
  yes = ! cellfun (@isempty, regexpi (cells, words, "once"));
endfunction
