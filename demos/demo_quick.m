## The main job: unmix a damaged scene against a large library.

addpath (fullfile (fileparts (mfilename ("fullpath")), "support"));
scene = made_up_scene (64, 200);
cube = with_faults (scene.cube);

[abundance, info] = unmix_cube (cube, scene.library, "Lambda", 0.01);

printf ("%d-by-%d pixels, %d bands, %d materials, with spikes and dead bands\n",
        size (cube), columns (scene.library));
printf ("%s, in %.2f s\n", info.message, info.time);
printf ("largest duality gap: %.1e\n", max (info.gap(:)));
printf ("mean error in the abundances of the three minerals present: %.4f\n",
        mean (abs (abundance - scene.abundance)(:,:,1:3)(:)));
