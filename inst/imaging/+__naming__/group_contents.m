## SPDX-License-Identifier: GPL-3.0-or-later

## X = group_contents (model, groups)
##
## The abundances of the named model.spectra in each of the GROUPS.  A class is
## in a group if its features show there, or if a good fit of the whole spectrum
## owes it more light than the mending of a continuum would need.

function X = group_contents (model, groups)

  c = __maps__.constants ();
  Y = groups.spectra;
  light = vecnorm (model.spectra, 1, 1)';
  class_light = @(X) model.maps' * (model.maps * (light .* X));

  whole = model.cslad (model.spectra, Y, 0, 0, "Weights", model.weights);
  total = sum (whole, 1);
  good = (model.weights' * abs (Y - model.spectra * whole)
          < c.mismatch * model.weights' * abs (Y)
          & total < c.overfull * median (total));
  ## Albedos are all near one, so any of them fit well.
  good &= strcmp (model.mixing, "linear");
  large = good & class_light (whole) > c.patching * light' * whole;

  ## The less of a class there is, the more it costs in the next fit, so what is
  ## small beside the misfit goes.
  A = model.features.A(:,model.materials);
  F = model.features.Y;
  X = model.cslad (A, F, 0, 0);
  misfit = sqrt (rows (A) * max (sumsq (F - A * X, 1)
                                 - model.features.noise ./ groups.count, 0));
  for pass = 1:c.passes
    share = class_light (X);
    prices = merge (share > 0, c.price * misfit .* light ./ share, 0);
    X = model.cslad (A, F, prices, 0, "Upper", merge (share > 0, Inf, 0));
  endfor

  upper = merge (large | class_light (X) > 0, Inf, 0);
  whole = model.cslad (model.spectra, Y, 0, 0, "Weights", model.weights,
                       "Upper", upper);
  X = model.cslad (A, F, 0, 0, "Upper", upper);
  X(:,good) = whole(:,good);
  ## No group holds more light than it has.
  X ./= max (light' * X ./ vecnorm (Y, 1, 1), 1);

endfunction
