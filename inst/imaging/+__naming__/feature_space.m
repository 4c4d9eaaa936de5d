## SPDX-License-Identifier: GPL-3.0-or-later

## space = feature_space (model, groups, mismatch)
##
## The library, as space.A, and the GROUPS, as space.Y, in coordinates where
## only their features count.  They are whitened against noise, artefacts, and a
## smooth curve of relative size MISMATCH, with Matern's covariance of order
## 3/2.  With a mismatch of zero, the whole of a spectrum counts.  space.noise
## is the sum of squares of one pixel's noise, and space.level the size of a
## group's spectrum in the same measure.

function space = feature_space (model, groups, mismatch)

  c = __maps__.constants ();
  whiten = diag (1 ./ model.noise);
  if (mismatch > 0)
    d = sqrt (3) * abs (model.wavelength - model.wavelength') / c.smoothness;
    curve = (1 + d) .* exp (-d) + c.roughness * eye (rows (d)) + c.level;
    space.level = sqrt (median (groups.count .* meansq (groups.spectra, 1)));
    [V, variance] = eig (space.level ^ 2 * (mismatch ^ 2 * curve
                                            + diag (model.artefacts .^ 2))
                         + diag (model.noise .^ 2), "vector");
    whiten = V ./ sqrt (max (variance', min (model.noise) ^ 2)) * V';
  endif
  space.A = whiten * model.library;
  space.Y = whiten * groups.spectra;
  space.noise = sumsq (whiten, 1) * model.noise .^ 2;

endfunction
