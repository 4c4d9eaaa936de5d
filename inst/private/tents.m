## SPDX-License-Identifier: GPL-3.0-or-later

## C = tents (caller, name, wavelength)
##
## The matrix of concave_basis, with a column for each distinct wavelength.
## Errors name the CALLER and its argument.

function C = tents (caller, name, wavelength)

  require_real (caller, name, wavelength);
  if (! isvector (wavelength) || isempty (wavelength))
    fail (caller, "size", "%s is %s; it must be a vector of wavelengths",
          name, shape (wavelength));
  endif
  x = full (double (wavelength(:)));
  bad = find (! isfinite (x), 1);
  if (bad)
    fail (caller, "value", "%s(%d) is %g; it must be finite", name, bad,
          x(bad));
  endif
  peak = unique (x)';

  rise = (x - peak(1)) ./ (peak - peak(1));
  fall = (peak(end) - x) ./ (peak(end) - peak);
  C = merge (x < peak, rise, fall);
  C(x == peak) = 1;
  if (isa (wavelength, "single"))
    C = single (C);
  endif

endfunction
