## SPDX-License-Identifier: GPL-3.0-or-later

## __io__.put (target, id, values, class)
##
## As fwrite, in little-endian order, but fails if that does.

function put (target, id, values, class)
  if (fwrite (id, values, class, 0, "ieee-le") != numel (values) || fflush (id))
    __io__.refuse (target, "it could not be written; is the disk full?");
  endif
endfunction
