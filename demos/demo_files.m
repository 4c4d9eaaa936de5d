## From files to maps on disk.  The scene and the library differ in their bands,
## their units and their scale, and nothing is said of that.

addpath (fullfile (fileparts (mfilename ("fullpath")), "support"));
[folder, remover] = scratch_folder ();
scene = made_up_files (folder);

map_materials ([folder, "scene.hdr"], [folder, "library.sli"],
               "Output", [folder, "maps.img"]);

[maps, meta] = read_cube ([folder, "maps.img"]);
printf ("maps of %s\n", strjoin (meta.names, ", "));
printf ("placed at %s\n", meta.header.("map info"));
[~, materials] = ismember (meta.names, scene.names);
miss = abs (maps - scene.abundance(:,:,materials));
printf ("mean error in their abundances: %.4f\n", mean (miss(! isnan (miss))));

## To keep the maps in memory also gives their residual.
[maps, info] = map_materials ([folder, "scene.hdr"], [folder, "library.sli"]);
new_figure (990, 520);
plot_maps (maps, info);
finish_figure ("maps");
clear remover;
