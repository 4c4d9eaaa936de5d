## scene = martian_scene (lines, width, draw)
##
## A push-broom image of dusty ground with patches of two minerals.  Each column
## has its own wavelengths, gains, and a band of great noise; there are spikes.
## The fields are cube, truth, wavelength, library and its library_wavelength,
## and candidates: transmissions of other days, with a page for each column.
## The library has other samples of the minerals.  Spectra and air are CRISM's
## if the real data is there.

function scene = martian_scene (lines, width, draw = 1)

  nm = (1060:6.5:2500)';
  crism = real_data ("crism");
  if (isempty (crism))
    made = made_up_scene (1, 30);
    library = interp1 (1e3 * made.wavelength, made.library, nm, "spline");
    band = @(centre, width) exp (-((nm - centre) / width) .^ 2);
    day = 1:4;
    days = -(0.35 * band (1960, 12) + (0.7 + 0.01 * day) .* band (2010, 14)
             + 0.3 * band (2060, 20) + (0.08 + 0.003 * day) .* band (1435, 12));
  else
    library = interp1 (1e3 * crism.wavelength, crism.ratioed, nm);
    days = interp1 (1e3 * crism.wavelength, log (crism.transmission), nm);
  endif
  seed (draw);
  [~, deepest] = sort (std (diff (log (library(1:5:end,:)))), "descend");
  minerals = weathered (library(:,deepest(randperm (6, 2))), nm);
  minerals ./= max (minerals);
  days = days(:,randperm (end));
  scene = struct ("library", library, "library_wavelength", nm);
  scene.wavelength = nm(3:end-2) + 6 * linspace (-1, 1, width) .^ 2;

  along = (1:lines) / lines;
  for c = 1:width
    w = scene.wavelength(:,c);
    patches = exp (-((along - [0.25; 0.7]) / 0.08) .^ 2
                   - ((c / width - [0.3; 0.65]) / 0.3) .^ 2);
    share = 0.4 * max (patches - 0.1, 0);
    dust = exp (0.1 * sin (9 * along + c / 5) - ((w - 1800) / 3500) .^ 2
                + (w - 1800) / 2e4 .* cos (5 * along));
    truth = 0.2 * dust .* (1 + (interp1 (nm, minerals, w) - 1) * share);
    air = interp1 (nm, days, w);
    path = 1 + 0.15 * sin (4 * along + c / 9);
    seen = truth .* exp (air(:,1) * path + 0.005 * randn (size (w)));
    noise = 6e-4 * (1 + 14 * (randperm (numel (w))' == 1));
    seen += (noise .* randn (size (seen))
             + 0.03 * randn (size (seen)) .* (rand (size (seen)) < 0.01));
    scene.cube(:,c,:) = seen';
    scene.truth(:,c,:) = truth';
    scene.candidates(:,:,c) = exp (air(:,2:end));
  endfor

endfunction
