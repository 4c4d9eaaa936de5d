## bench_maps ()
##
## How near map_materials comes to known abundances, how well it foretells
## hidden values of real scenes, and its time beside that of unmix_cube.

function bench_maps ()

  real = ! isempty (known_scene ("snr30", 0, true));
  print_table ("Known abundances: dB over ten draws", "Scene", "Median",
               "Least", "unmix_cube", "Time over unmix_cube's");
  for kind = {"snr20", "snr30", "snr40", "damaged", "shaded", "shuffled", ...
              "rare", "mismatch"}
    for draw = 10:-1:1
      scene = known_scene (kind{1}, 200 + draw, real);
      [maps, info] = map_materials (scene.cube, scene.library);
      scores(draw) = map_score (maps, info.materials, scene.truth);
    endfor
    [plain, whole] = unmix_cube (scene.cube, scene.library);
    printf ("| %s | %.1f | %.1f | %.1f | %.2f |\n", kind{1}, median (scores),
            min (scores), map_score (plain, ":", scene.truth),
            info.time / whole.time);
  endfor

  print_table ("A tenth of the values hidden", "Scene", "Materials",
               "Error over the whole library's", "Time over unmix_cube's");
  seed (1);
  scene = cuprite_scene ();
  if (! isempty (scene))
    foretell ("Cuprite, 498 minerals", scene.cube, scene.library);
  endif
  scene = real_data ("Jasper");
  if (! isempty (scene))
    Y = double (scene.Y);
    foretell ("Jasper, 300 of its pixels", reshape (Y', 100, 100, []),
              Y(:,randperm (end, 300)));
  endif

endfunction

function foretell (name, cube, library)
  hidden = rand (size (cube)) < 0.1;
  seen = merge (hidden, NaN, cube);
  miss = @(maps, spectra) mean (abs ((reshape (maps, [], size (maps, 3))
                                      * spectra')(hidden) - cube(hidden)));
  [maps, info] = map_materials (seen, library);
  [plain, whole] = unmix_cube (seen, library, "Display", "off");
  printf ("| %s | %d | %.3f | %.2f |\n", name, size (maps, 3),
          miss (maps, library(:,info.materials)) / miss (plain, library),
          info.time / whole.time);
endfunction
