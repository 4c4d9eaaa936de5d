## bench_files ()
##
## The time of read_cube, and how the mapping of a file grows with its size.  It
## needs 4 GB in the folder for temporary files.

function bench_files ()

  [folder, remover] = scratch_folder ();
  print_table ("Reading 200 by 300 by 224: time over that of fread and permute",
               "Stored as", "bsq", "bil", "bip");
  for type = {"int16", "single"}
    cube = cast (1e4 * rand (200, 300, 224, "single"), type{1});
    printf ("| %s |", type{1});
    for layout = {"bsq", "bil", "bip"; [2, 1, 3], [2, 3, 1], [3, 2, 1]}
      header = envi_file ([folder, "a"], cube, layout{1}, false, 0,
                          ["data ignore value = -9999\n", ...
                           "reflectance scale factor = 10000"]);
      plain = @() by_fread ([folder, "a.img"], cube, layout{2});
      printf (" %.2f |", fastest (@() read_cube (header)) / fastest (plain));
    endfor
    printf ("\n");
  endfor

  print_table ("From a file of doubles to maps on disk", "Pixels", "GB",
               "Seconds", "Over unmix_cube's", "Peak memory, MB");
  scene = known_scene ("snr30", 1, ! isempty (known_scene ("snr30", 0, true)));
  [~, plain] = unmix_cube (scene.cube, scene.library);
  [side, ~, bands] = size (scene.cube);
  write_library ([folder, "library.sli"], scene.library, 0.4 + (1:bands) / 100,
                 strsplit (num2str (1:columns (scene.library))));
  for strips = [1, 10] * 100 / side * round (224 / bands)
    image = __create_cube__ ("bench", [folder, "a.img"],
                             [side * strips, 2300, bands], "double");
    for k = 1:strips
      image.append (repmat (scene.cube, 1, 60)(:,1:2300,:));
    endfor
    image.finish (struct (), 1:bands);
    output = in_new_octave (sprintf (
      ["cd %s; tic; map_materials ('a.img', 'library.sli', 'Output', ", ...
       "'maps.img', 'Display', 'off'); disp (toc); disp (getrusage ().maxrss)"],
      folder));
    [seconds, kilobytes] = num2cell (sscanf (output, "%f")){:};
    pixels = side * strips * 2300;
    printf ("| %d | %.1f | %.1f | %.2f | %.0f |\n", pixels,
            8e-9 * pixels * bands, seconds,
            seconds / (plain.time * pixels / side ^ 2), kilobytes / 1024);
  endfor

endfunction

function cube = by_fread (file, like, order)
  id = fopen (file);
  cube = ipermute (reshape (fread (id, Inf, [class(like), "=>single"]),
                            size (like)(order)), order);
  fclose (id);
endfunction
