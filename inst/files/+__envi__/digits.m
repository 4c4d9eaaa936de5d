## SPDX-License-Identifier: GPL-3.0-or-later

## text = __envi__.digits (values)
##
## Numbers with commas between them, each with the digits that bring it back.

function text = digits (values)
  values = double (values(:));
  short = sscanf (sprintf ("%.15g ", values), "%f");
  text = sprintf ("%.*g, ", [merge(short == values, 15, 17), values]')(1:end-2);
endfunction
