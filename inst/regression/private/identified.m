## SPDX-License-Identifier: GPL-3.0-or-later

## [known, kept, root] = identified (A, dependence)
##
## Which coefficients the rows of A determine: those that no null vector moves.
## The columns KEPT span the others, to within this DEPENDENCE.  For those,
## ROOT * ROOT' is the inverse of A' * A; its other rows are zero.

function [known, kept, root] = identified (A, dependence)

  n = columns (A);
  unit = max (norm (A, 2, "columns"), realmin) + zeros (1, n);
  ## The first factor, without pivots and without Q, is the fast one.
  R = triu (qr ([A ./ unit; zeros(rows (A) < n, n)], 0)(1:min (end, n),:));
  [~, R, order] = qr (R, 0);
  rank = nnz (cummin (norm (R, 2, "rows")) > dependence);
  kept = order(1:rank);
  rest = order(rank+1:end);

  warning ("off", "Octave:nearly-singular-matrix", "local");
  root = zeros (n, rank);
  root(kept,:) = R(1:rank,1:rank) \ eye (rank);
  ## What a null vector has of a kept column may be rounding, enlarged.
  noise = dependence * norm (root, 2, "rows");
  known = all (abs (root * R(1:rank,rank+1:end)) <= min (100 * noise, 1e-3), 2);
  known(rest) = false;
  root ./= unit';
  kept = sort (kept);

endfunction
