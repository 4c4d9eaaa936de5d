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
  ## bracket on log (t), which starts at a half and twice the answers for the
  ## lightest tails and the heaviest.  A straight line finishes.
  bracket = log ([erfcinv(alpha) / sqrt(2), min(2 * cot (pi * alpha / 2),
                                                realmax)]);
  for round = 1:4
    grid = linspace (bracket(1), bracket(2), 100);
    excess = two_tails (exp (grid), freedom) - alpha;
    pair = median ([1, nnz(excess >= 0), 99]) + [0, 1];
    bracket = grid(pair);
  endfor
  reach = exp (bracket(1) - excess(pair(1)) * diff (bracket)
                            / diff (excess(pair)));

endfunction

## Each form keeps the digits that the others lose.
function p = two_tails (t, freedom)
  ratio = t / sqrt (freedom);
  near = ratio < 1;
  far = ratio > 1 / eps;
  between = ! near & ! far;
  p = zeros (size (t));
  if (any (near))
    p(near) = betainc (ratio(near) .^ 2 ./ (1 + ratio(near) .^ 2), 1 / 2,
                       freedom / 2, "upper");
  endif
  if (any (between))
    p(between) = betainc (1 ./ (1 + ratio(between) .^ 2), freedom / 2, 1 / 2);
  endif
  p(far) = exp (-freedom * log (ratio(far)) - log (freedom / 2)
                - betaln (freedom / 2, 1 / 2));
endfunction
