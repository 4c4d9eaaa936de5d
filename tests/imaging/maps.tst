## map_materials finds what is there, whatever form it comes in.

%!function [decibels, info, maps] = scored (scene, varargin)
%!  [maps, info] = map_materials (scene.cube, scene.library, varargin{:});
%!  decibels = map_score (maps, info.materials, scene.truth);
%!endfunction

%!function materials = present (scene)
%!  materials = find (any (any (scene.truth, 1), 2))';
%!endfunction

## What cslad scores when it is told the materials.
%!function decibels = if_told (scene)
%!  maps = unmix_cube (scene.cube, scene.library(:,present (scene)));
%!  decibels = map_score (maps, present (scene), scene.truth);
%!endfunction

%!function scene = mixed (truth, library, noise)
%!  cube = reshape (reshape (truth, [], columns (library)) * library',
%!                  rows (truth), columns (truth), []);
%!  scene = struct ("cube", cube + noise * randn (size (cube)),
%!                  "library", library, "truth", truth);
%!endfunction

%!shared scene, maps, info
%! scene = known_scene ("snr30", 1);
%! [~, info, maps] = scored (scene);

%!test
%! assert (sort (info.materials), present (scene));
%! assert (issorted (-sum (sum (maps))(:)) && all (maps(:) >= 0));
%! assert (all (info.exitflag(:) == 1 & info.gap(:) <= 1e-8));
%! assert (info.noise, repmat (norm (scene.cube(:)) / sqrt (96e6), 60, 1),
%!         -0.15);
%! assert (median (info.residual(:)), 1, 0.1);

## With nothing told, it does better than cslad does when told.
%!test
%! for kind = {"snr20", "snr40", "damaged", "shaded", "shuffled", "rare"}
%!   other = known_scene (kind{1}, 2);
%!   [decibels, found, some] = scored (other);
%!   assert (sort (found.materials), present (other));
%!   assert (decibels > if_told (other) + 2 * ! strcmp (kind{1}, "shuffled"),
%!           kind{1});
%! endfor
%! assert (some(:,:,found.materials == other.rare)(other.lone) > 0.4);

%!testif ; ! isempty (known_scene ("snr30", 0, true))
%! assert (scored (known_scene ("damaged", 1, true)) > 25);

## The same call, other units and other orders give the same maps.
%!test
%! state = {rand("state"), randn("state")};
%! assert (map_materials (scene.cube, scene.library, "Threads", 1), maps);
%! assert ({rand("state"), randn("state")}, state);
%! assert (map_materials (1e4 * scene.cube, scene.library), maps, 1e-6);
%! assert (map_materials (scene.cube / 7, scene.library / 7), maps, 1e-6);
%! [bands, order] = deal (randperm (60), randperm (40));
%! [again, found] = map_materials (scene.cube(:,:,bands),
%!                                 scene.library(bands,order));
%! assert ({again, order(found.materials)}, {maps, info.materials}, 1e-6);

## With the materials given, any part is that of the whole.
%!test
%! names = strsplit (num2str (101:140));
%! given = {"Names", names, "Materials", names(fliplr (info.materials))};
%! assert (map_materials (scene.cube, scene.library, given{:}), flip (maps, 3),
%!         1e-6);
%! assert (map_materials (scene.cube, scene.library, given{:}, "Rows", 7:20,
%!                        "Columns", 30:40), flip (maps(7:20,30:40,:), 3),
%!         1e-6);

## Dead bands, fill, a mask and gaps in the library cost only themselves.
%!test
%! other = scene;
%! other.cube(:,:,[5, 6, 7]) = repmat (cat (3, 0, NaN, 0.3), 40, 40);
%! other.cube(:,:,8) = 50 * randn (40);
%! other.cube(1:2,1,:) = repmat ([-9999; 7], 1, 1, 60);
%! other.library(20:26,info.materials(1)) = -1.23e34;
%! other.library(rand (60, 40) < 0.02) = NaN;
%! mask = true (40);
%! mask(3,1) = false;
%! [~, found, some] = scored (other, "NoData", 7, "Mask", mask);
%! assert (find (! found.bands)', 5:8);
%! assert (found.materials, info.materials);
%! assert (found.exitflag(1:4), [-3, -3, NaN, 1]);
%! assert (isnan (some(1:3,1,:)) && nnz (isnan (some)) == 12);
%! assert (sqrt (meansq (some(4:end,:,:)(:) - scene.truth(4:end,:,
%!                                              info.materials)(:))) < 0.03);
%! assert (strfind (found.message, "took -9999 for fill") > 0);

%!test
%! [~, found, some] = scored (scene, "Wavelength", 0.41:0.01:1, "SumToOne",
%!                            true,
%!                            "Range", [500, 950], "Weights", 1:60 != 30);
%! assert (find (found.bands)', setdiff (10:55, 30));
%! assert (sum (some, 3), ones (40), 1e-9);

## Edges stay sharp, and a scene without noise comes back exactly.
%!test
%! seed (3);
%! truth = zeros (24, 24, 40);
%! truth(:,:,[3, 9, 30]) = repelem (randi (3, 4) == cat (3, 1, 2, 3), 6, 6);
%! [~, found, some] = scored (mixed (truth, scene.library, 0.01));
%! assert (some, truth(:,:,found.materials), 0.05);
%! assert (scored (mixed (scene.truth, scene.library, 0)) > 120);

## One pixel, one row, few bands, many materials, and twins.
%!test
%! seed (4);
%! assert (scored (mixed (scene.truth(9,9,:), scene.library, 1e-5)) > 40);
%! assert (scored (mixed (scene.truth(9,:,:), scene.library, 0.002)) > 30);
%! assert (scored (mixed (scene.truth, scene.library(1:5:end,:), 0.002)) > 25);
%! many = mixed (rand (30, 30, 60) .^ 12 .* (reshape (1:60, 1, 1, []) <= 40),
%!               rand (100, 60), 0.01);
%! [decibels, found] = scored (many);
%! assert (decibels > if_told (many) - 1.5 && numel (found.materials) == 40);
%! twins = scene.library .* (1 + 0.02 * cos ((1:60)' * (1:40) / 9));
%! [~, found] = map_materials (scene.cube, [scene.library, twins]);
%! assert (found.materials, info.materials);

## Any small or odd shape gives maps.
%!test
%! for draw = 1:100
%!   seed (draw);
%!   sides = [1, 1, 2, 3, 5, 13](randi (6, 1, 2));
%!   bands = randperm (60, [1, 2, 3, 7, 20, 60](randi (6)));
%!   library = scene.library(bands,randperm (40, [1, 2, 9, 40](randi (4))));
%!   cube = scene.cube(randperm (40, sides(1)),randperm (40, sides(2)),bands);
%!   cube(rand (size (cube)) < 0.1 * mod (draw, 2)) = NaN;
%!   cube .*= 1 + 0.2 * mod (draw, 3) * reshape (cos (bands / 20), 1, 1, []);
%!   options = {{}, {"Mixing", "intimate"}, {"Materials", 1}, ...
%!              {"Classes", randi(3, 1, columns (library))}, ...
%!              {"SumToOne", true}, {"Background", bands}}{randi (6)};
%!   [some, found] = map_materials (cube, library, options{:});
%!   assert (size (some, 1:3), [sides, numel(found.names)]);
%!   assert (size (found.confidence), size (found.names));
%!   assert (all (found.confidence >= 0 & found.confidence <= 1)
%!           || all (found.exitflag(:) == -3));
%!   assert (found.unknown >= 0 & found.unknown <= 1, found.exitflag == 1);
%!   assert (isreal (some) && ! any (some(:) < 0));
%!   assert (found.exitflag == 1 | found.exitflag == -3);
%! endfor

## A glint brings no materials, and neither does saturation.
%!test
%! other = scene;
%! other.cube(5,5,:) = 5 * mean (scene.library, 2);
%! assert (nthargout (2, @scored, other).materials, info.materials);
%! other.cube = uint8 (255 * scene.cube);
%! other.cube(1:9,:,:) = 255;
%! [~, found] = scored (other, "SumToOne", true);
%! assert ({sort(found.materials), found.scale}, {present(scene), 255}, -0.05);

## A material that the library lacks is unknown, and gets no other's name.
%!test
%! other = scene;
%! other.cube(1:15,:,:) += 0.1 * reshape (1 + sin ((1:60) .^ 2), 1, 1, []);
%! [~, found] = scored (other);
%! assert (sort (found.materials), present (scene));
%! assert (found.residual(1:15,:) > 2 & median (found.residual(16:end,:))
%!         < 1.5);
%! assert (found.unknown(1:15,:) > 0.1 & median (found.unknown(16:end,:))
%!         < 0.02);
%! assert (evalc ("map_materials (other.cube, other.library);"), "");
%! fail ("map_materials (other.cube, rand (60, 40));", "warning",
%!       "no name is likely");

%!test
%! [some, found] = map_materials (zeros (3, 4, 60), scene.library);
%! assert ({size(some), found.exitflag}, {[3, 4, 0], repmat(-3, 3, 4)});
%! [some, found] = map_materials (scene.cube, scene.library, "TimeLimit", 0,
%!                                "Materials", 1:2);
%! assert ({some, found.exitflag}, {NaN(40, 40, 2), zeros(40)});

%!error <gaps and zeros> map_materials (scene.cube, zeros (60, 2));
%!error <no maps> map_materials (zeros (0, 5, 2), eye (2), "Output",
%!                               tempname ());
%!error <give Wavelength> scored (scene, "LibraryWavelength", 1:60);
%!error <one twice> scored (scene, "Materials", [1, 1]);
%!error <0 materials named> scored (scene, "Materials", "gold");
%!error <give Wavelength> scored (scene, "Range", [1, 2]);
%!error <each of the 40> scored (scene, "Classes", {"a", "b"});
%!error <"intimate"> scored (scene, "Mixing", "stirred");
%!error <first:last> scored (scene, "Rows", [1, 3]);
%!error <needs no price> scored (scene, "Lambda", 1);

%!testif ; can_plot ()
%! new_figure (600, 400);
%! unwind_protect
%!   panels = plot_maps (maps, info);
%!   titles = get (cell2mat (get (panels, "title")), "string")';
%!   assert (titles,
%!           [info.names, {"Dominant material", "Unknown"}]);
%!   assert (get (get (panels(1), "xlabel"), "string"),
%!           sprintf ("%.1f%% of the scene, confidence 1.00",
%!                    100 * info.share(1)));
%!   assert (numel (findobj ("tag", "colour bar")), 5);
%!   legend = findobj (findobj ("tag", "key"), "type", "text");
%!   assert (sort (get (legend, "string"))', sort (info.names));
%!   assert (numel (plot_maps (NaN (1, 1, 9))), 8);
%!   panels = plot_maps (maps, info, upper (info.names{2}));
%!   curves = cell2mat (get (findobj (panels(2), "type", "line"), "ydata"));
%!   assert (corr (curves', scene.library(:,info.materials(2))) > 0.95);
%!   fail ("plot_maps (maps, info, 9)", "one of info.names");
%! unwind_protect_cleanup
%!   close ();
%! end_unwind_protect

## An outlier that is all spikes and gaps is no evidence.
%!test
%! cube = scene.cube(:,:,[5, 30, 55]);
%! cube(7,7,:) = [NaN, 9, NaN];
%! cube(9,9,:) = [NaN, NaN, 5];
%! [~, found] = map_materials (cube, scene.library([5, 30, 55],:));
%! assert (all (found.exitflag(:) == 1));
