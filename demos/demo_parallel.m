## Beyond one process: strips of a scene through the parallel package, which is
## Debian's octave-parallel.  doc/guide.md has the same for a cluster.

addpath (fullfile (fileparts (mfilename ("fullpath")), "support"));
if (isempty (pkg ("list", "parallel")))
  disp ("This demo needs the parallel package: apt install octave-parallel");
  return;
endif
pkg load parallel;

scene = made_up_scene (64, 200);
cube = with_faults (scene.cube);
strips = mat2cell (cube, 64, repmat (8, 1, 8), size (cube, 3));

start = tic ();
[maps, objectives] = parcellfun (nproc (), @unmix_strip, strips,
                                 {scene.library}, {0.01},
                                 "UniformOutput", false, "VerboseLevel", 0);
printf ("8 strips on %d processes: %.2f s\n", nproc (), toc (start));

[~, whole] = unmix_cube (cube, scene.library, "Lambda", 0.01);
difference = abs ([objectives{:}] ./ whole.objective - 1);
printf ("one call on all cores:   %.2f s\n", whole.time);
printf ("the objectives differ by at most %.1e\n", max (difference(:)));

new_figure (480, 460);
abundance = [maps{:}];
image (min (abundance(:,:,1:3), 1));
axis image off;
line ([1; 1] * (8.5:8:63), [0.5; 64.5] * ones (1, 7), "color", "white");
title ("Three minerals as red, green and blue, in 8 strips");
finish_figure ("parallel");
