## SPDX-License-Identifier: GPL-3.0-or-later

## C = tents (caller, name, wavelength, knots)
##
## The matrix of concave_basis, with a column for each distinct wavelength, or
## for so many KNOTS.  Errors name the CALLER and its argument.

function C = tents (caller, name, wavelength, knots = Inf)

  __gat__.require_all (caller, name, wavelength, @isfinite, "finite");
  if (! isvector (wavelength) || isempty (wavelength))
    __gat__.fail (caller, "size",
                  "%s is %s; it must be a vector of wavelengths", name,
                  __gat__.shape (wavelength));
  endif
  x = full (double (wavelength(:)));
  peak = unique (x)';
  if (knots < numel (peak))
    peak = linspace (peak(1), peak(end), knots);
  endif

  rise = (x - peak(1)) ./ (peak - peak(1));
  fall = (peak(end) - x) ./ (peak(end) - peak);
  C = merge (x < peak, rise, fall);
  C(x == peak) = 1;
  if (isa (wavelength, "single"))
    C = single (C);
  endif

endfunction
