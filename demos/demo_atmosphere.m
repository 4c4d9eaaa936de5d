## The paper's application: take the air of Mars, stripes and spikes out of an
## image, and keep its minerals.

addpath (fullfile (fileparts (mfilename ("fullpath")), "support"));
scene = martian_scene (100, 24);
[corrected, info] = correct_atmosphere (scene.cube, scene.library,
                                        scene.candidates,
                                        "Wavelength", scene.wavelength,
                                        "LibraryWavelength",
                                        scene.library_wavelength);
printf ("%s, in %.1f s\n", info.message, info.time);
printf ("error in percent: before %.2f, after %.2f, of the model %.2f\n",
        cellfun (@(cube) log_error (cube, scene.truth),
                 {scene.cube, corrected, info.model}));

## The band in which the minerals bend the spectrum most, and its best pixel.
depth = @(A) 1 - 2 * A(:,:,6:end-5) ./ (A(:,:,1:end-10) + A(:,:,11:end));
[most, at] = max (depth (scene.truth)(:));
[r, c, band] = ind2sub (size (depth (scene.truth)), at);
new_figure (900, 640);
for view = {scene.cube, corrected; "Before", "After"; 1, 2}
  [cube, name, k] = view{:};
  subplot (2, 2, k);
  map = depth (cube)(:,:,band);
  imagesc (map - median (map(:)), most * [-0.5, 1]);
  title (sprintf ("%s: band depth at %.0f nm", name,
                  scene.wavelength(band + 5,c)));
  subplot (2, 2, k + 2);
  plot (scene.wavelength(:,c), [cube(r,c,:)(:), scene.truth(r,c,:)(:)]);
  axis tight;
  legend (name, "Truth", "location", "southwest");
  xlabel ("Wavelength (nm)");
endfor
finish_figure ("atmosphere");
