## SPDX-License-Identifier: GPL-3.0-or-later

## [factor, name] = __gat__.likely_unit (wavelength)
##
## The factor that takes wavelengths of no stated unit to nanometres.  No
## imaging spectrometer works below 100 nm or beyond 100 micrometres.

function [factor, name] = likely_unit (wavelength)
  kind = 1 + (min (wavelength) < 100) + (max (wavelength) < 1e-3);
  factor = [1, 1e3, 1e9](kind);
  name = {"nanometres", "micrometres", "metres"}{kind};
endfunction
