## SPDX-License-Identifier: GPL-3.0-or-later

## [yes, by_word] = __table__.is_axis_name (cells)
##
## True for the CELLS that could be the title of a table's wavelengths: BY_WORD,
## or by a unit alone.

function [yes, by_word] = is_axis_name (cells)
  words = 'wave|wellen|longueur|longitud de|lambda|λ|^wv?l(?![a-z])';
  units = ['micro(n|met)|nanomet|cm\^?-1|cm⁻¹|1/cm|', ...
           '(?<![a-z])[nuµμ]m\W*$'];
  matches = @(pattern) ! cellfun (@isempty, regexpi (cells, pattern, "once"));
  is_number = matches (__table__.wavelength_title ());
  by_word = matches (words) & ! is_number;
  yes = by_word | (matches (units) & ! is_number);
endfunction
