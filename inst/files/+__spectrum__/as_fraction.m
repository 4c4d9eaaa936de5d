## SPDX-License-Identifier: GPL-3.0-or-later

## spectra = __spectrum__.as_fraction (spectra, header)
##
## Divides by 100 if the fields of a preamble say that the unit is percent.

function spectra = as_fraction (spectra, header)
  if (regexpi (__gat__.take (header, "y units", ""), 'percent|%', "once"))
    spectra /= 100;
  endif
endfunction
