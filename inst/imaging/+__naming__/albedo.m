## SPDX-License-Identifier: GPL-3.0-or-later

## [w, reflectance] = albedo (r)
##
## The single-scattering albedo of grains of reflectance R, by Hapke's isotropic
## model, seen from above.  Albedos of intimately mixed grains add.  REFLECTANCE
## is the inverse function.

function [w, reflectance] = albedo (r)
  mu = cosd (__maps__.constants ("sun"));
  root = @(w) sqrt (max (1 - w, 0));
  reflectance = @(w) w ./ ((1 + 2 * mu * root (w)) .* (1 + 2 * root (w)));
  r(r < 0) = 0;
  r(r > 1) = 1;
  a = 1 + 4 * mu * r;
  b = (1 + mu) * r;
  w = 1 - ((sqrt (b .^ 2 + a .* (1 - r)) - b) ./ a) .^ 2;
endfunction
