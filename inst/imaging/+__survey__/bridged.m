## SPDX-License-Identifier: GPL-3.0-or-later

## A = bridged (A, wavelength)
##
## The spectra A with a straight line across each gap, and a level one beyond
## the ends.  That has no features to be named for.

function A = bridged (A, wavelength)
  for j = find (any (isnan (A), 1))
    gaps = isnan (A(:,j));
    [known, at] = unique (wavelength(! gaps));
    values = A(! gaps,j)(at);
    if (isempty (known))
      A(:,j) = 0;
    else
      A(gaps,j) = interp1 ([0; known; realmax], values([1, 1:end, end]),
                           max (wavelength(gaps), known(1)));
    endif
  endfor
endfunction
