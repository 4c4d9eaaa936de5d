## Beyond one process: strips of a scene through the parallel package, which is
## Debian's octave-parallel.  doc/guide.md has the same for a cluster.

addpath (fullfile (fileparts (mfilename ("fullpath")), "support"));
if (isempty (pkg ("list", "parallel")))
  disp ("This demo needs the parallel package: apt install octave-parallel");
  return;
endif
pkg load parallel;

[folder, remover] = scratch_folder ();
made_up_files (folder);
files = {[folder, "scene.hdr"], [folder, "library.sli"]};
[whole, info] = map_materials (files{:});

strips = num2cell (reshape (1:96, [], 4), 1);
start = tic ();
maps = parcellfun (nproc (), @map_strip, strips, files(1), files(2),
                   {info.materials}, "UniformOutput", false, "VerboseLevel", 0);
maps = vertcat (maps{:});
printf ("4 strips on %d processes: %.2f s\n", nproc (), toc (start));
printf ("they differ from one call by at most %.1e\n",
        max (abs (maps - whole)(:)));

new_figure (480, 460);
image (min (max (double (maps(:,:,1:3)), 0), 1));
axis image off;
line ([0.5; 96.5] * ones (1, 3), [1; 1] * (24.5:24:73), "color", "white");
title ("Three minerals as red, green and blue, in 4 strips");
finish_figure ("parallel");
clear remover;
