## SPDX-License-Identifier: GPL-3.0-or-later

## [wavelength, unit] = given_wavelengths (caller, options, name, bands, sets)
##
## The option NAME, which holds SETS of wavelengths, in nanometres.  UNIT is the
## factor that took them there.

function [wavelength, unit] = given_wavelengths (caller, options, name, bands,
                                                 sets = 1)
  wavelength = options.(name);
  __gat__.require_all (caller, name, wavelength, @(v) v > 0 & v < Inf,
                       "a wavelength above 0");
  if (numel (wavelength) != bands * sets)
    __gat__.fail (caller, "size",
                  "%s is %s; it must have one for each of %d bands", name,
                  __gat__.shape (wavelength), bands);
  endif
  unit = __gat__.likely_unit (wavelength(:));
  wavelength = unit * reshape (double (wavelength), bands, sets);
endfunction
