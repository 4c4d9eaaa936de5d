## SPDX-License-Identifier: GPL-3.0-or-later

## yes = is_axis_name (cells)
##
## True for the CELLS that could be the title of a table's wavelengths.

function yes = is_axis_name (cells)
  words = ['wave|wellenl|longueur|longitud de|lambda|λ|micro(n|met)|', ...
           'nanomet|cm-1|(?<![a-z])(wv?l|[nuµμ]m)(?![a-z])'];
  yes = ! cellfun (@isempty, regexpi (cells, words, "once"));
endfunction
