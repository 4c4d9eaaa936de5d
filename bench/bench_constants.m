## bench_constants ()
##
## The scores of map_materials on real scenes, with a lower and a higher value
## of each constant that bears on the names or the abundances.

function bench_constants ()

  scenes = cellfun (@real_scene, {"cuprite", "powders", "targets", "berlin"},
                    "UniformOutput", false);
  if (any (cellfun (@isempty, scenes)))
    return;
  endif
  mixtures = arrayfun (@(draw) real_scene ("strangers", draw), 2001:2004);
  print_table ("Other constants, in percent", "Constant", "Value",
               "Cuprite: implausible", "Powders: right", "Absent",
               "Targets: area", "Lawn", "Found", "Berlin: four", "Two",
               "Strangers: right");
  for [values, name] = struct ("sun", [30, 0, 60], "mismatch", [0.04, 0.07],
                               "smoothness", [300, 600], "level", [10, 1000],
                               "roughness", [0.007, 0.03], "freedom", [9, 16],
                               "leak", [0.1, 0.5], "variability", [2e-4, 1e-3],
                               "dimensions", [12, 16], "twin", [0.9, 0.98],
                               "intimate", [0.85, 1], "price", [0.15, 0.3],
                               "tolerance", [0.015, 0.03], "shade", [0.1, 0.3],
                               "patching", [0.15, 0.3], "overfull", [1.5, 3])
    for value = values
      undo = with_constant (name, value);
      scores = cellfun (@(scene) {scene_score(scene)}, scenes);
      right = mean (arrayfun (@(scene) scene_score (scene)(1), mixtures));
      printf ("| %s | %g |%s\n", name, value,
              sprintf (" %.1f |", scores{:}, right));
      clear ("undo");
    endfor
  endfor

endfunction
