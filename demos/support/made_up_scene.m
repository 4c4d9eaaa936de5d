## scene = made_up_scene (side, materials)
##
## A square image of three minerals, out of a library of MATERIALS.  The fields
## are cube, library, names, wavelength and abundance, which is the truth.

function scene = made_up_scene (side, materials)

  seed (1);
  wavelength = linspace (0.4, 2.5, 120)';
  ## A spectrum is a sloping continuum with four absorptions.
  library = 0.45 + 0.3 * rand (1, materials) ...
            + 0.15 * randn (1, materials) .* (wavelength - 1.45);
  for feature = 1:4
    centre = 0.5 + 1.9 * rand (1, materials);
    width = 0.03 + 0.1 * rand (1, materials);
    library .*= 1 - 0.4 * exp (-((wavelength - centre) ./ width) .^ 2);
  endfor

  [x, y] = meshgrid (linspace (-1, 1, side));
  vein = 3 * exp (-((y - 0.5 * sin (3 * x)) / 0.15) .^ 2);
  crater = 3 * exp (-((hypot (x - 0.35, y + 0.4) - 0.35) / 0.1) .^ 2);
  plain = 0.6 + 0.4 * y;
  abundance = zeros (side, side, materials);
  abundance(:,:,1:3) = cat (3, vein, crater, plain) ./ (vein + crater + plain);

  pixels = reshape (abundance, [], materials) * library';
  cube = reshape (pixels + 0.002 * randn (size (pixels)), side, side, []);
  scene = struct ("cube", cube, "library", library, "wavelength", wavelength,
                  "abundance", abundance);
  others = arrayfun (@(k) {sprintf("mineral %d", k)}, 4:materials);
  scene.names = [{"vein", "crater", "plain"}, others];

endfunction
