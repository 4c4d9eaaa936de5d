## Unmixing a cube with spikes and dead bands, beside lsqnonneg.  Neither method
## is told of the faults.

addpath (fullfile (fileparts (mfilename ("fullpath")), "support"));

function maps = by_lsqnonneg (cube, library)
  ## The triangle of a QR gives the same solution, and sooner.
  [Q, R] = qr (library, 0);
  pixels = reshape (cube, [], rows (library)) * Q;
  maps = zeros (rows (pixels), columns (library));
  for k = 1:rows (pixels)
    maps(k,:) = lsqnonneg (R, pixels(k,:)');
  endfor
  maps = reshape (maps, rows (cube), columns (cube), []);
endfunction

function compare (name, clean, library, materials)
  cube = with_faults (clean);
  [robust, info] = unmix_cube (cube, library, "Model", true);
  squares = by_lsqnonneg (cube, library);
  ## Each is measured against its own maps of the undamaged cube, on a sample.
  some = @(A) A(1:5:end,1:5:end,:);
  moved = @(maps, before) mean (abs (some (maps) - before)(:));
  printf ("%s: %s, in %.2f s\n", name, info.message, info.time);
  printf ("  the faults move an abundance by %.4f, and by %.4f in lsqnonneg\n",
          moved (robust, unmix_cube (some (clean), library)),
          moved (squares, by_lsqnonneg (some (clean), library)));

  new_figure (900, 760);
  colormap (viridis ());
  for k = 1:3
    range = [0, max(robust(:,:,k)(:))];
    subplot ("position", [0.325 * k - 0.3, 0.66, 0.3, 0.27]);
    imagesc (robust(:,:,k), range);
    axis image off;
    title ([materials{k}, ": unmix_cube"], "interpreter", "none");
    subplot ("position", [0.325 * k - 0.3, 0.32, 0.3, 0.27]);
    imagesc (squares(:,:,k), range);
    axis image off;
    title ([materials{k}, ": lsqnonneg"], "interpreter", "none");
  endfor
  [~, worst] = max (sum (cube - clean, 3)(:));
  spectrum = @(A) reshape (A, [], size (A, 3))(worst,:)';
  subplot ("position", [0.06, 0.09, 0.9, 0.19]);
  band = 1:rows (library);
  plot (band, spectrum (cube), ".", "color", [0.4, 0.4, 0.4],
        band, [spectrum(info.model), library * spectrum(squares)]);
  xlim ([0, 1.22 * band(end)]);   # room for the legend
  legend ("one pixel", "robust fit", "lsqnonneg");
  xlabel ("band");
  finish_figure (["unmixing_", name]);
endfunction

scene = made_up_scene (48, 5);
compare ("synthetic", scene.cube, scene.library, scene.names);

jasper = real_data ("Jasper");
if (! isempty (jasper))
  cube = reshape (double (jasper.Y') / 5000, 100, 100, []);
  compare ("jasper", cube(1:2:end,1:2:end,:), jasper.GT',
           {"tree", "water", "dirt"});
endif

scene = cuprite_scene ();
if (! isempty (scene))
  ## lsqnonneg is too slow for 498 minerals, so both get six that occur here.
  names = {"Kaolinite GDS11", "Alunite GDS84", "Chalcedony", "Muscovite", ...
           "Montmorillonite", "Hematite"};
  first = @(name) find (strncmp (scene.names, name, numel (name)), 1);
  compare ("cuprite", scene.cube(:,1:50,:),
           scene.library(:,cellfun (first, names)), strtok (names(1:3)));
endif
