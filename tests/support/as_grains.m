## Y = as_grains (spectra, shares)
##
## Intimate mixtures of these reflectances, by a table of Hapke's isotropic
## model, for light from 30 degrees and a view from above.

function Y = as_grains (spectra, shares)
  gamma = linspace (1, 0, 3000);
  albedo = 1 - gamma .^ 2;
  reflectance = albedo ./ (1 + 2 * gamma) ./ (1 + sqrt (3) * gamma);
  mixed = interp1 (reflectance, albedo, min (max (spectra, 0), 1)) * shares;
  Y = interp1 (albedo, reflectance, min (mixed, 1));
endfunction
