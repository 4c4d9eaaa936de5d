## scene = known_scene (kind, draw, real)
##
## A scene whose abundances are known, with the fields cube, library and truth.
## The signal is 30 dB above white noise, unless the KIND says otherwise:
##
##   snr20, snr30, snr40   just that noise
##   damaged    uneven noise, stripes, and 5% of ruined values
##   shaded     a brightness that varies from 0.4 to 1.2
##   shuffled   pixels in random order
##   rare       six lone pixels, scene.lone, are 60% of one more, scene.rare
##   mismatch   spectra that are 1% off the library's
##
## A REAL scene mixes nine of 240 USGS minerals by the maps of the test cube
## DC2, and is [] without that data.  The other is small and made up.

function scene = known_scene (kind, draw, real = false)

  scene = [];
  if (real)
    [library, shares] = minerals_and_maps ();
  else
    [library, shares] = made_up_parts ();
  endif
  if (isempty (library))
    return;
  endif
  seed (draw);
  [bands, materials] = size (library);
  [pixels, present] = size (shares);
  side = sqrt (pixels);
  picked = randperm (materials, present + 1);
  truth = zeros (pixels, materials);
  truth(:,picked(1:present)) = shares;
  actual = library;

  switch (kind)
    case "shaded"
      [x, y] = meshgrid (1:side);
      truth .*= 0.8 + 0.4 * sin (y(:) / 9) .* cos (x(:) / 6);
    case "shuffled"
      truth = truth(randperm (pixels),:);
    case "rare"
      [scene.lone, scene.rare] = deal (randperm (pixels, 6), picked(end));
      truth(scene.lone,:) = (0.4 * truth(scene.lone,:)
                             + 0.6 * (1:materials == scene.rare));
    case "mismatch"
      waves = cos (linspace (0, pi, bands)' * (0:3));
      actual += 0.007 * actual .* (waves * randn (4, materials));
  endswitch

  cube = reshape (truth * actual', side, side, bands);
  decibels = [sscanf(kind, "snr%d"), 30](1);
  level = sqrt (mean (cube(:) .^ 2)) * 10 ^ (-decibels / 20);
  scene.cube = merge (strcmp (kind, "damaged"), @damaged,
                      @(A, level) A + level * randn (size (A))) (cube, level);
  scene.library = library;
  scene.truth = reshape (truth, side, side, materials);

endfunction

function cube = damaged (cube, level)
  each = exp (0.7 * randn (1, 1, size (cube, 3)));
  cube += level * each / sqrt (meansq (each(:))) .* randn (size (cube));
  detectors = size (cube(1,:,:));
  cube += 0.2 * randn (detectors) .* (rand (detectors) < 0.02);
  ruined = find (rand (size (cube)) < 0.05);
  cube(ruined) = randi ([0, 1], size (ruined));
endfunction

## The literature keeps a mineral unless it is within 4.44 degrees of one
## before.
function [library, shares] = minerals_and_maps ()
  [usgs, maps] = deal (real_data ("USGS_1995_Library"), real_data ("spatial2"));
  library = shares = [];
  if (! isempty (usgs) && ! isempty (maps))
    library = sortrows (usgs.datalib)(:,4:end);
    unit = library ./ vecnorm (library);
    close = triu (unit' * unit >= cosd (4.44), 1);
    for j = 1:columns (close)
      close(j,:) &= ! any (close(:,j));
    endfor
    library = library(:,! any (close, 1));
    shares = maps.X';
  endif
endfunction

## Four materials in smooth patches.
function [library, shares] = made_up_parts ()
  library = made_up_scene (1, 40).library(1:2:end,:);
  [x, y] = meshgrid (linspace (0, 6, 40));
  shares = exp (3 * sin ([x(:), y(:), x(:) + y(:), x(:) - 2 * y(:)] + (1:4)));
  shares ./= sum (shares, 2);
endfunction
