## bench_maps ()
##
## How near map_materials comes to the truth of real scenes, beside the usual
## methods; whether its confidence holds; and scenes of the library's own
## spectra.  No constant was chosen on these draws.

function bench_maps ()
  if (! isempty (real_scene ("berlin")))
    real_scenes ();
    confidences ();
  endif
  exact_scenes ();
endfunction

function real_scenes ()
  peers = {"NNLS", "SUnSAL", "MESMA"};
  print_table ("Real spectra, in percent", "Scene", "Measure", "map_materials",
               peers{:}, "Seconds");
  for [draws, name] = struct ("cuprite", 0, "powders", 0, "targets", 0,
                              "decoys", 0, "berlin", 0, "strangers", 1001:1020,
                              "intimate", 1001:1020, "single", 1001:1200)
    scores = seconds = 0;
    for draw = draws
      scene = real_scene (name, draw);
      [score, info] = scene_score (scene);
      Y = reshape (scene.cube, [], rows (scene.library))'(:,scene.pixels);
      for peer = peers
        X = usual_unmixing (peer{1}, scene.library, Y, scene.classes);
        score(end+1,:) = scene.score (X, scene.classes);
      endfor
      scores += score / numel (draws);
      seconds += info.time / numel (draws);
    endfor
    for k = 1:columns (scores)
      printf ("| %s | %s |%s %.1f |\n", name, scene.measures{k},
              sprintf (" %.1f |", scores(:,k)), seconds);
    endfor
  endfor
endfunction

function confidences ()
  print_table ("Names by their confidence, with Classes", "Scene", "Confidence",
               "Names", "Right", "Of the minerals present");
  for name = {"strangers", "intimate"}
    right = sure = [];
    draws = 1001:1030;
    for draw = draws
      scene = real_scene (name{1}, draw);
      [~, info] = scene_score (scene, "Classes", true);
      right = [right, ismember(info.labels, scene.present)];
      sure = [sure, info.confidence];
    endfor
    for range = [0.8, 1; 0, 0.8]'
      some = right(sure >= range(1) & (sure < range(2) | range(2) == 1));
      printf ("| %s | %g to %g | %d | %.0f%% | %.0f%% |\n", name{1}, range,
              numel (some), 100 * mean (some),
              100 * sum (some) / numel (scene.present) / numel (draws));
    endfor
  endfor
endfunction

function exact_scenes ()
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
endfunction
