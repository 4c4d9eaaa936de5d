## SPDX-License-Identifier: GPL-3.0-or-later

## H = upper_hull (x, Y)
##
## The least concave function above each column of Y, at the rising points X.
## Andrew's monotone chain takes one pass, here for all columns at once.

function H = upper_hull (x, Y)

  [m, n] = size (Y);
  x = x(:)';
  column = m * (0:n-1);
  ## The corner before each point, on the hull of the points up to it.
  before = repmat ((0:m-1)', 1, n);
  for k = 3:m
    open = 1:n;
    while (! isempty (open))
      j = before(k,open);
      i = max (before(j + column(open))(:)', 1);
      start = Y(i + column(open))(:)';
      below = j > 1 & ((Y(j + column(open))(:)' - start) .* (x(k) - x(i))
                       <= (Y(k,open) - start) .* (x(j) - x(i)));
      open = open(below);
      before(k,open) = i(below);
    endwhile
  endfor

  H = Y;
  right = repmat (m, 1, n);
  for k = m-1:-1:2
    right(before(right + column) == k) = k;
    left = before(right + column);
    share = (x(k) - x(left)) ./ (x(right) - x(left));
    H(k,:) = (1 - share) .* Y(left + column) + share .* Y(right + column);
  endfor

endfunction
