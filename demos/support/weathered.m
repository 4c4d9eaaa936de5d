## spectra = weathered (spectra, wavelength)
##
## Other samples of the same minerals.  Grain size changes the depth of their
## absorptions, and a coating tilts and bends their continuum by a tenth.

function spectra = weathered (spectra, wavelength)
  count = columns (spectra);
  level = mean (spectra, 1);
  along = (wavelength - wavelength(1)) / (wavelength(end) - wavelength(1));
  coating = exp (0.06 * cos (pi * along * (0:2)) * randn (3, count));
  spectra = level .* (spectra ./ level) .^ (0.8 + 0.4 * rand (1, count));
  spectra .*= coating;
endfunction
