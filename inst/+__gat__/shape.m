## SPDX-License-Identifier: GPL-3.0-or-later

## words = __gat__.shape (A)
##
## The size of A, as in "3-by-4".

function words = shape (A)
  words = sprintf ("-by-%d", size (A))(5:end);
endfunction
