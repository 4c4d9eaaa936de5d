## SPDX-License-Identifier: GPL-3.0-or-later

## classes = __envi__.types ()
##
## The class of each of ENVI's data types, by its number; empty if not real.

function classes = types ()
  classes([1:5, 12:15]) = {"uint8", "int16", "int32", "single", "double", ...
                           "uint16", "uint32", "int64", "uint64"};
endfunction
