## SPDX-License-Identifier: GPL-3.0-or-later

## found = is_fill (values, fills)
##
## True where VALUES holds one of the FILLS, or a single's rounding of one: a
## double cube has often been read from a file of singles.

function found = is_fill (values, fills)
  found = false (size (values));
  for fill = fills(:)'
    found |= values == fill;
    if (isa (values, "double") && isfloat (fill))
      stored = double (single (fill));
      if (stored != fill && abs (stored - fill) <= 2^-23 * abs (fill))
        found |= values == stored;
      endif
    endif
  endfor
endfunction
