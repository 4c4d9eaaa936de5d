## SPDX-License-Identifier: GPL-3.0-or-later

## m = __gat__.middle (A)
##
## The median of what is not NaN in each column of A.

function m = middle (A)
  known = sum (! isnan (A), 1);
  A = sort (A, 1);
  at = @(k) A(max (k, 1) + rows (A) * (0:columns (A) - 1));
  m = (at (ceil (known / 2)) + at (floor (known / 2) + 1))(:)' / 2;
endfunction
