## SPDX-License-Identifier: GPL-3.0-or-later

## [wavelength, unit] = given_wavelengths (options, name, count)
##
## The option NAME, which holds COUNT wavelengths, in nanometres.  UNIT is the
## factor that took them there.

function [wavelength, unit] = given_wavelengths (options, name, count)
  wavelength = options.(name);
  __gat__.require_all ("map_materials", name, wavelength, @(v) v > 0 & v < Inf,
                       "a wavelength above 0");
  if (numel (wavelength) != count)
    __gat__.fail ("map_materials", "size",
                  "%s is %s; it must have one for each of %d bands", name,
                  __gat__.shape (wavelength), count);
  endif
  unit = __gat__.likely_unit (wavelength);
  wavelength = unit * double (wavelength(:));
endfunction
