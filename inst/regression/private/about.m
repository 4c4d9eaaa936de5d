## SPDX-License-Identifier: GPL-3.0-or-later

## words = about (names, which, cause)
##
## Says that the coefficients WHICH are NaN, for this CAUSE.

function words = about (names, which, cause)
  names = names(which);
  if (numel (names) > 6)
    names = [names(1:5), {sprintf("%d more", numel (names) - 5)}];
  endif
  words = sprintf ("%s not identified: %s", strjoin (names, ", "), cause);
endfunction
