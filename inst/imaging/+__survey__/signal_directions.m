## SPDX-License-Identifier: GPL-3.0-or-later

## U = signal_directions (A)
##
## The principal directions of the columns of A that stand out from white noise
## of unknown size: those whose power lies beyond the edge of Marchenko and
## Pastur's law for the rest.  Half of all are left to measure the noise by.

function U = signal_directions (A)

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
  edge = __maps__.constants ("margin") * (1 + sqrt (short / long)) ^ 2 * rest;
  signal = power > max (edge, short * eps * power(1));
  count = find ([! signal; true], 1) - 1;
  U = U(:,1:max (min (count, floor (short / 2)), 1));

endfunction
