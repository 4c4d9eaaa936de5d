## SPDX-License-Identifier: GPL-3.0-or-later

## U = signal_directions (A, most)
##
## The principal directions of the columns of A, at most MOST, that stand out
## from white noise of unknown size: those whose power lies beyond the edge of
## Marchenko and Pastur's law for the rest.

function U = signal_directions (A, most)

  [short, long] = bounds (size (A));
  if (rows (A) > columns (A))
    [U, power] = svd (A, "econ");
    power = diag (power) .^ 2;
  else
    [U, power] = eig (A * A', "vector");
    [power, order] = sort (power, "descend");
    U = U(:,order);
  endif
  rest = flipud (cumsum (flipud (power))) ./ (short:-1:1)';
  edge = 1.1 * (1 + sqrt (short / long)) ^ 2 * rest;
  signal = power > max (edge, 1e-14 * power(1));
  U = U(:,1:min (floor (most), find ([! signal; true], 1) - 1));

endfunction
