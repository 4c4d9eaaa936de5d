## SPDX-License-Identifier: GPL-3.0-or-later

## values = __spectrum__.rows_of_numbers (text, width)
##
## The numbers of a text that has WIDTH of them in each line, or else [].

function values = rows_of_numbers (text, width)
  values = __admm_gat_numbers__ (text);
  solid = text(text != " " & text != "\t") != "\n";
  lines = nnz (solid & [true, ! solid(1:end-1)]);
  if (numel (values) == width * lines)
    values = reshape (values, width, [])';
  else
    values = [];
  endif
endfunction
