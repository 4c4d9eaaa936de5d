## SPDX-License-Identifier: GPL-3.0-or-later

## yes = is_axis_name (cells)
##
## True for the CELLS that could be the title of a table's wavelengths.

function yes = is_axis_name (cells)
  words = ['wave|wellen|longueur|longitud de|lambda|λ|micro(n|met)|', ...
           'nanomet|cm\^?-1|cm⁻¹|1/cm|^wv?l(?![a-z])|', ...
           '(?<![a-z])[nuµμ]m\W*$'];
  matches = @(pattern) ! cellfun (@isempty, regexpi (cells, pattern, "once"));
  yes = matches (words) & ! matches (wavelength_title ());
endfunction
