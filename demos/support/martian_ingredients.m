## parts = martian_ingredients ()
##
## Logarithms of spectra, a column each, at parts.wavelength: parts.absorptions
## of minerals, parts.transmission of the atmosphere, and parts.first_guess at
## that, from another day.  They are CRISM's if the real data is there.

function parts = martian_ingredients ()

  crism = real_data ("crism");
  if (isempty (crism))
    scene = made_up_scene (1, 30);
    wavelength = scene.wavelength;
    minerals = scene.library;
    band = @(centre, width) exp (-((wavelength - centre) / width) .^ 2);
    gas = @(shift) -0.9 * band (2.0 + shift, 0.04) - 0.4 * band (2.07, 0.03) ...
                   - 0.15 * band (1.44 + shift, 0.03);
    days = [gas(0), gas(0.006)];
  else
    wavelength = crism.wavelength;
    minerals = crism.ratioed;
    days = log (crism.transmission(:,[1, end]));
  endif

  ## An absorption is what a spectrum lacks of its concave hull.
  C = concave_basis (wavelength);
  lower = [-Inf; zeros(rows (C) - 2, 1); -Inf];
  hull = C * cslad (C, log (minerals), 0, lower, "Quantile", 0.999);
  parts = struct ("wavelength", wavelength,
                  "absorptions", log (minerals) - hull,
                  "transmission", days(:,1), "first_guess", days(:,2));

endfunction
