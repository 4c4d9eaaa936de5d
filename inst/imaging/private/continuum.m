## SPDX-License-Identifier: GPL-3.0-or-later

## [C, lower] = continuum (caller, wavelength, bands)
##
## The columns that the option Background adds to a library, and the lower
## bounds of their coefficients.  Without wavelengths there are none.

function [C, lower] = continuum (caller, wavelength, bands)
  C = zeros (bands, 0);
  lower = zeros (0, 1);
  if (! isempty (wavelength))
    C = tents (caller, "Background", double (wavelength));
    lower = zeros (columns (C), 1);
    lower([1, end]) = -Inf;
  endif
endfunction
