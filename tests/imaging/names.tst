## map_materials names what is there when the library's spectra are not the
## scene's.

%!function [scene, maps, info] = unlike (draw, mix = @mtimes, varargin)
%!  scene = made_up_scene (32, 100);
%!  seed (draw);
%!  scene.present = randperm (100, 3);
%!  scene.truth = scene.abundance(:,:,1:3);
%!  actual = weathered (scene.library(:,scene.present), scene.wavelength);
%!  Y = mix (min (actual, 0.95), reshape (scene.truth, [], 3)');
%!  scene.cube = reshape (Y', 32, 32, []) + 0.002 * randn (32, 32, 120);
%!  [maps, info] = map_materials (scene.cube, scene.library, "Wavelength",
%!                                scene.wavelength, varargin{:});
%!endfunction

%!function miss = error_of (scene, maps, info)
%!  [~, place] = ismember (info.materials, scene.present);
%!  miss = mean (abs (maps ./ sum (maps, 3) - scene.truth(:,:,place))(:));
%!endfunction

%!test
%! for draw = 1:8
%!   [scene, maps, info] = unlike (draw);
%!   assert (sort (info.materials), sort (scene.present));
%!   assert (info.confidence > 0.8 & info.classes == 1:3);
%!   assert (error_of (scene, maps, info) < 0.08);
%!   assert (info.mixing, "linear");
%!   assert (all (info.exitflag(:) == 1));
%! endfor

## Units and orders do not matter here either, and a part is that of the whole.
%!test
%! [scene, maps, info] = unlike (1);
%! assert (sum (maps, 3) + info.unknown, ones (32), 1e-9);
%! assert (info.share, mean (reshape (maps, [], 3)), 1e-9);
%! [bands, order] = deal (randperm (120), randperm (100));
%! [again, found] = map_materials (1e4 * scene.cube(:,:,bands),
%!                                 scene.library(bands,order), "Wavelength",
%!                                 1e3 * scene.wavelength(bands));
%! assert ({again, order(found.materials)}, {maps, info.materials}, 1e-6);
%! [~, part] = unlike (1, @mtimes, "Materials", info.materials, "Rows", 5:9);
%! assert (part, maps(5:9,:,:), 1e-6);
%! [~, found] = map_materials (scene.cube, scene.library);
%! assert (strfind (found.message, "evenly spaced") > 0);

## A name that is asked for and is not there has no confidence.
%!test
%! scene = unlike (2);
%! absent = setdiff (1:100, scene.present)(1:4);
%! [~, ~, info] = unlike (2, @mtimes, "Materials", [scene.present, absent]);
%! assert (info.confidence(1:3) > 0.8);
%! assert (info.confidence(4:end) < 0.2);

## Grains.
%!test
%! scene = made_up_scene (32, 100);
%! scene.library = min (scene.library .* [1, 0.3, 0.6, ones(1, 97)], 0.95);
%! scene.present = 1:3;
%! scene.truth = scene.abundance(:,:,1:3);
%! Y = as_grains (scene.library(:,1:3), reshape (scene.truth, [], 3)');
%! cube = reshape (Y', 32, 32, []) + 0.001 * randn (32, 32, 120);
%! [maps, info] = map_materials (cube, scene.library);
%! assert ({info.mixing, sort(info.materials)}, {"intimate", 1:3});
%! assert (error_of (scene, maps, info) < 0.005);
%! assert (map_materials (100 * cube, 100 * scene.library), maps, 1e-6);
%! [maps, info] = map_materials (cube, scene.library, "Mixing", "linear",
%!                               "Materials", 1:3);
%! assert (info.mixing, "linear");
%! assert (error_of (scene, maps, info) > 0.03);

## A class has one map, however many spectra.  Shade is no material.
%!test
%! scene = made_up_scene (32, 12);
%! library = weathered (repmat (scene.library, 1, 4), scene.wavelength);
%! library(:,end+1) = 0.02;
%! names = [scene.names(1:3), num2cell("d":"l")];
%! names = [strcat(repmat (names, 1, 4), "_1"), {"water"}];
%! cube = scene.cube .* linspace (0.5, 1, 32);
%! [maps, info] = map_materials (cube, library, "Names", names, "Classes", true,
%!                               "Wavelength", scene.wavelength);
%! assert (info.names, {"plain", "vein", "crater"});
%! assert (strtok (names(info.materials), "_"), info.names(info.classes));
%! assert (numel (info.materials), 12);
%! assert (mean (abs (maps ./ sum (maps, 3)
%!                    - scene.abundance(:,:,[3, 1, 2]))(:)) < 0.05);
%! again = map_materials (cube, library, "Classes", [repmat(1:12, 1, 4), 13],
%!                        "Materials", info.materials, "Wavelength",
%!                        scene.wavelength);
%! assert (again, maps, 1e-6);

## Real scenes, against what is known of them.
%!testif ; ! isempty (real_scene ("cuprite"))
%! [implausible, info] = scene_score (real_scene ("cuprite"));
%! assert (implausible <= 10);
%! assert (ismember ({"Alunite", "Kaolinite"},
%!                   info.labels(info.confidence >= 0.8)));
%!testif ; ! isempty (real_scene ("powders"))
%! [score, info] = scene_score (real_scene ("powders"));
%! assert (score(1) >= 80 && score(2) <= 3);
%! assert (info.mixing, "intimate");
%!testif ; ! isempty (real_scene ("targets"))
%! assert (scene_score (real_scene ("targets")) .* [1, 1, -1] <= [10, 3, -100]);
%! assert (scene_score (real_scene ("decoys"))(3) >= 80);
%!testif ; ! isempty (real_scene ("berlin"))
%! assert (scene_score (real_scene ("berlin")) <= [15.5, 11]);
%!testif ; ! isempty (real_scene ("single"))
%! right = @(name,
%!           draws) mean (arrayfun (@(draw) scene_score (real_scene (name,
%!                                                                   draw))(1),
%!                                  draws));
%! assert ([right("strangers", 1:4), right("intimate", 1:4)] >= [50, 55]);

## A continuum that is fitted hides no name.
%!test
%! scene = made_up_scene (16, 100);
%! dome = 0.3 - (scene.wavelength - 1.4) .^ 2 / 5;
%! cube = scene.cube + reshape (dome, 1, 1, []);
%! [maps, info] = map_materials (cube, scene.library, "Background", true,
%!                               "Wavelength", scene.wavelength);
%! assert (sort (info.materials), 1:3);
%! assert (mean (abs (maps - scene.abundance(:,:,info.materials))(:)) < 0.02);

## In a narrow range, the fit mends slopes with large amounts of dark minerals.
## That must not pass for another unit.  And what the user asks for is as sure
## as when it is found.
%!testif ; ! isempty (cuprite_scene ())
%! scene = cuprite_scene ();
%! run = @(varargin) nthargout (2, @map_materials, 1e4 * scene.cube,
%!                              scene.library, "Wavelength", scene.wavelength,
%!                              "Names", scene.names, varargin{:});
%! assert (run ("Range", [2000, 2450]).scale, 1e4);
%! found = run ();
%! assert (run ("Materials", found.materials).confidence, found.confidence,
%!         0.01);
%! alunites = run ("Materials", "alunite", "Classes", true);
%! assert (alunites.materials, find (strncmp (scene.names(:)', "Alunite ", 8)));
%! assert (alunites.confidence > 0.8);

%!error <every name starts with "material">
%! map_materials (rand (2, 2, 9), rand (9, 3), "Classes", true);
%!error <such as "Alunite GDS84">
%! map_materials (rand (2, 2, 9), rand (9, 2), "Materials", "Alunite",
%!                "Names", {"Alunite GDS84", "Calcite"});
