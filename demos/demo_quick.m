## The main job: find what is in a damaged scene, out of a large library.  As in
## any real scene, the minerals are not quite the samples of the library.

addpath (fullfile (fileparts (mfilename ("fullpath")), "support"));
scene = made_up_scene (64, 200);
actual = weathered (scene.library, scene.wavelength);
cube = reshape (reshape (scene.abundance, 64^2, []) * actual', 64, 64, []);
cube = with_faults (cube + 0.002 * randn (size (cube)));

printf ("%d-by-%d pixels of %d bands, with spikes and dead bands\n",
        size (cube));
printf ("its minerals are %.0f%% off their spectra in the library\n",
        100 * mean (abs (actual ./ scene.library - 1)(:,1:3)(:)));
[maps, info] = map_materials (cube, scene.library, "Names", scene.names,
                              "Wavelength", scene.wavelength,
                              "Display", "final");
printf ("in %.2f s, with a largest duality gap of %.1e\n", info.time,
        max (info.gap(:)));
printf ("mean error in their abundances: %.3f\n",
        mean (abs (maps - scene.abundance(:,:,info.materials))(:)));
