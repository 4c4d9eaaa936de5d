## correct_atmosphere removes what the column adds, and nothing of the ground.

%!function [corrected, info] = correct (scene, varargin)
%!  [corrected, info] = correct_atmosphere (scene.cube, scene.library,
%!    scene.candidates, "Wavelength", scene.wavelength, "LibraryWavelength",
%!    scene.library_wavelength, varargin{:});
%!endfunction

## The share of a DIP, put into these lines of the first column, that is kept.
%!function share = kept (scene, dip, lines)
%!  [~, before] = correct (scene, "Columns", 1);
%!  scene.cube(lines,1,:) .*= reshape (exp (dip), 1, 1, []);
%!  corrected = correct (scene, "Columns", 1);
%!  change = mean (log (corrected ./ before.model)(lines,1,:), 1)(:);
%!  share = ([dip, scene.wavelength(:,1) .^ (0:2)] \ change)(1);
%!endfunction

## As the PDS has it: bands that descend, and 65535 for fill.
%!function write_pds (file, A, more = "")
%!  A(isnan (A)) = 65535;
%!  write_bytes ([file, ".img"], typecast (single (permute (flip (A, 3),
%!                                          [2, 3, 1])(:)), "uint8"));
%!  [~, name] = fileparts (file);
%!  write_bytes ([file, ".lbl"], sprintf (["PDS_VERSION_ID = PDS3\n", ...
%!    "INSTRUMENT_ID = CRISM\n%s\n^IMAGE = \"%s.img\"\nOBJECT = IMAGE\n", ...
%!    "LINES = %d\nLINE_SAMPLES = %d\nBANDS = %d\nSAMPLE_BITS = 32\n", ...
%!    "SAMPLE_TYPE = PC_REAL\nBAND_STORAGE_TYPE = LINE_INTERLEAVED\n", ...
%!    "END_OBJECT = IMAGE\nEND\n"], more, name, size (A)));
%!endfunction

%!function path = sample (name = "")
%!  path = [getenv("ADMM_GAT_DATA"), "/files/crism-mars/", name];
%!endfunction

%!shared scene
%! scene = martian_scene (120, 3);

## The noise alone is 0.33%.
%!test
%! for draw = 1:3
%!   other = martian_scene (120, 2, draw);
%!   [corrected, info] = correct (other);
%!   assert (log_error (corrected, other.truth) < 0.55);
%!   assert (log_error (info.model, other.truth) < 0.4);
%!   assert (info.exitflag, ones (120, 2));
%!   assert (corrected(info.flagged), info.model(info.flagged));
%!   assert (mean (info.flagged(:)), 0.02, 0.015);
%!   path = 1 + 0.15 * sin (4 * (1:120)' / 120 + (1:2) / 9);
%!   miss = info.path ./ mean (info.path) - path ./ mean (path);
%!   assert (sqrt (meansq (miss(:))) < 0.012);
%!   assert (log (info.transmission),
%!           squeeze (median (log (max (other.cube, 1e-3) ./ other.truth)))',
%!           0.04);
%! endfor

## Bands that the library lacks, in one line, a quarter, or all; and a mineral
## that it has, in all.
%!test
%! w = scene.wavelength(:,1);
%! dip = -0.06 * exp (-((w - 1720) / 25) .^ 2);
%! for lines = {55, 41:70, 1:120}
%!   assert (kept (scene, dip, lines{1}), 1, 0.15);
%! endfor
%! mineral = interp1 (scene.library_wavelength, log (scene.library(:,2)), w);
%! assert (kept (scene, 0.3 * mineral, 1:120), 1, 0.15);

## Columns stand alone, in any units and order of bands, and with pages.
%!test
%! whole = correct (scene);
%! assert (correct (scene, "Columns", 2, "Threads", 1), whole(:,2,:), -1e-9);
%! other = scene;
%! other.cube = flip (1e4 * scene.cube, 3);
%! other.wavelength = flip (scene.wavelength / 1e3);
%! other.candidates = flip (scene.candidates);
%! assert (log_error (flip (correct (other), 3), whole) < 0.1);
%! for c = 1:3
%!   pages(:,:,c) = interp1 (scene.library_wavelength, scene.library,
%!                           scene.wavelength(:,c));
%! endfor
%! assert (log_error (correct_atmosphere (scene.cube, pages, scene.candidates,
%!                                        "Wavelength", scene.wavelength),
%!                    whole) < 0.15);

## Without candidates the stripes go, and it says that more may not.
%!test
%! seed (1);
%! other = setfield (scene, "candidates", []);
%! other.cube = scene.truth .* exp (0.02 * randn (size (scene.truth(1,:,:))));
%! [corrected, info] = correct (other);
%! assert (log_error (corrected, scene.truth) < 0.8);
%! assert (strfind (info.message, "only the narrow part") > 0);
%! fail ("correct_atmosphere (other.cube, ones (size (other.cube, 3), 1), []);",
%!       "warning", "only the narrow part");

## Any small or odd shape, with gaps, gives finite values where it is solved.
%!test
%! for draw = 1:24
%!   seed (draw);
%!   other = scene;
%!   bands = randperm (rows (scene.wavelength), [20, 21, 40, 200](randi (4)));
%!   other.cube = scene.cube(1:[1, 2, 3, 7, 8, 20](randi (6)),1,bands);
%!   other.cube(rand (size (other.cube)) < 0.05 * mod (draw, 3)) = 0;
%!   other.cube = merge (mod (draw, 7) == 0, 0.2 + 0 * other.cube, other.cube);
%!   other.wavelength = scene.wavelength(bands,1);
%!   other.candidates = scene.candidates(bands,1:randi ([0, 2]),1);
%!   other.library = scene.library(:,1:[1, 30](randi (2)));
%!   [corrected, info] = correct (other);
%!   assert (info.exitflag == 1 | info.exitflag == -3);
%!   assert (isfinite (corrected),
%!           info.exitflag == 1 & permute (info.transmission > 0, [3, 2, 1]));
%! endfor

## From files to a file, with a dead column, and scans that are binned finer.
%!test
%! [folder, remover] = scratch_folder ();
%! cube = scene.cube;
%! cube(:,3,:) = NaN;
%! write_pds ([folder, "scene"], cube, 'MRO:WAVELENGTH_FILE_NAME = "wa.img"');
%! write_pds ([folder, "wa"], permute (scene.wavelength, [3, 2, 1]));
%! for k = 1:2
%!   T = repelem (permute (scene.candidates(:,k,:), [2, 3, 1]), 1, 2);
%!   T(:,1,:) = NaN;
%!   write_pds (sprintf ("%sscan%d", folder, k), [T + 0.1; 0.1 + 0 * T; 0 * T]);
%! endfor
%! write_library ([folder, "library.sli"], scene.library,
%!                scene.library_wavelength / 1e3,
%!                strsplit (num2str (1:columns (scene.library))));
%! files = strcat (folder, {"scene.lbl", "library.sli", "scan*.lbl"});
%! out = [folder, "out.img"];
%! [corrected, info] = correct_atmosphere (files{:}, "Output", out);
%! assert (info.exitflag, repmat ([1, 1, -3], 120, 1));
%! assert (log_error (flip (corrected, 3)(:,1:2,:), scene.truth(:,1:2,:))
%!         < 0.55);
%! assert (read_cube (out), corrected);
%! [~, meta] = read_cube (out, "Columns", 1:2);
%! assert (meta.wavelength_by_column, flip (scene.wavelength(:,1:2)), 0.01);
%! before = {dir(folder).name};
%! [late, info] = correct_atmosphere (files{:}, "Output", out, "TimeLimit", 0);
%! assert (all (isnan (late(:))) && ! any (info.exitflag(:)));
%! assert ({read_cube(out), {dir(folder).name}}, {corrected, before});
%! fail ("correct_atmosphere (files{[1, 2, 1]})", "no volcano scan");
%! fail ("correct_atmosphere (files{:}, 'Output', [folder, 'scan1.img'])",
%!       "replace this input");
%! write_pds ([folder, "scan3"], T(:,1:4,:));
%! fail ("correct_atmosphere (files{:})", "do not bin");
%! write_pds ([folder, "scan3"], T(:,:,1:50));
%! fail ("correct_atmosphere (files{:})", "wavelength filter");

## map_materials sees a narrow band where each column has it.
%!test
%! nm = (2000:5:2400)';
%! library = @(w) 0.5 - 0.2 * exp (-((w - (2150:12:2270)) / 15) .^ 2);
%! own = nm + linspace (-10, 10, 9);
%! seed (1);
%! for c = 1:9
%!   cube(:,c,:) = library (own(:,c))(:,5)' + 0.002 * randn (20, 81);
%! endfor
%! [maps, info] = map_materials (cube, library (nm), "Wavelength", own);
%! assert ({info.materials, maps}, {5, ones(20, 9)}, 0.03);

## The real cube: what is left of the CO2 band, beside a parabola.
%!testif ; isfolder (sample ())
%! other = martian_scene (1, 1);
%! file = sample ("frt0001458f_01_if156l_trr3.lbl");
%! corrected = correct_atmosphere (file, other.library, sample ("ADR*_VS*.LBL"),
%!                                 "Columns", 29:36, "LibraryWavelength",
%!                                 other.library_wavelength);
%! [~, meta] = read_cube (file, "Rows", 1);
%! inside = abs (meta.wavelength - 2000) < 100;
%! Y = squeeze (median (log (corrected(:,:,inside)), 1))';
%! X = (meta.wavelength(inside) / 100 - 20) .^ (0:2);
%! assert (sqrt (meansq ((Y - X * (X \ Y))(:))) < 0.003);

%!error <one page or 3> correct_atmosphere (scene.cube, ones (5, 2), []);
%!error <a row for each> correct (setfield (scene, "candidates", ones (5, 2)));
%!error <no file matches> correct (setfield (scene, "candidates", "none*.lbl"));
%!error <as a fraction> correct (setfield (scene, "candidates",
%!                                         -scene.candidates));
%!error <it takes 16> correct (scene, "Range", [2000, 2020]);
%!error <not an option> correct (scene, "Materials", 1);
