## SPDX-License-Identifier: GPL-3.0-or-later

## [p, reach] = student_t (t, freedom, alpha)
##
## The chance P of a larger size than T, and the size whose chance is ALPHA.

function [p, reach] = student_t (t, freedom, alpha)

  p = NaN (size (t));
  reach = NaN;
  if (freedom < 1)
    return;
  endif
  p(! isnan (t)) = two_tails (abs (t(! isnan (t))), freedom);

  ## Octave's betaincinv stops early in the tails.  So each round narrows a
  ## bracket on log2 (t) by 256 times.
  bracket = log2 ([realmin, realmax]);
  for round = 1:8
    grid = linspace (bracket(1), bracket(2), 257);
    inside = nnz (two_tails (2 .^ grid(2:end-1), freedom) >= alpha);
    bracket = grid(inside + [1, 2]);
  endfor
  reach = 2 ^ mean (bracket);

endfunction

## Each form keeps the digits that the others lose.
function p = two_tails (t, freedom)
  ratio = t / sqrt (freedom);
  near = ratio < 1;
  far = ratio > 1 / eps;
  between = ! near & ! far;
  p = zeros (size (t));
  p(near) = betainc (ratio(near) .^ 2 ./ (1 + ratio(near) .^ 2), 1 / 2,
                     freedom / 2, "upper");
  p(between) = betainc (1 ./ (1 + ratio(between) .^ 2), freedom / 2, 1 / 2);
  p(far) = exp (-freedom * log (ratio(far)) - log (freedom / 2)
                - betaln (freedom / 2, 1 / 2));
endfunction
