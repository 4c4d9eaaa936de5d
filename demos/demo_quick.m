## The main job: find what is in a damaged scene, out of a large library.

addpath (fullfile (fileparts (mfilename ("fullpath")), "support"));
scene = made_up_scene (64, 200);
cube = with_faults (scene.cube);

[maps, info] = map_materials (cube, scene.library, "Names", scene.names);

printf ("%d-by-%d pixels of %d bands, with spikes and dead bands\n",
        size (cube));
printf ("%s, in %.2f s\n", info.message, info.time);
printf ("found: %s\n", strjoin (info.names, ", "));
printf ("largest duality gap: %.1e\n", max (info.gap(:)));
printf ("mean error in their abundances: %.4f\n",
        mean (abs (maps - scene.abundance(:,:,info.materials))(:)));
