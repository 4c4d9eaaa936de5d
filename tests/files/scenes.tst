## From files to maps, and our files beside other readers and other producers.

%!function yes = has_readers ()
%!  yes = has_python ("spectral, osgeo");
%!endfunction

%!function path = sample (name = "")
%!  path = [getenv("ADMM_GAT_DATA"), "/files/", name];
%!endfunction

## Compares the stored numbers.  READERS counts those who read each file, and
## PLACES has GDAL's transforms.
%!function [readers, places] = compare (files)
%!  [folder, remover] = scratch_folder ();
%!  run_python ("readers.py", folder, files{:});
%!  [readers, places] = deal (zeros (size (files)), NaN (6, numel (files)));
%!  for k = 1:numel (files)
%!    ours = double (read_cube (files{k}, "Raw", true));
%!    for theirs = glob (sprintf ("%s%d.*", folder, k))'
%!      values = typecast (fileread (theirs{1}), "double")(:);
%!      expected = [size(ours, 1:3)'; permute(ours, [3, 2, 1])(:)];
%!      assert (isequaln (values(1:min (end, numel (expected))), expected),
%!              "%s", files{k});
%!      readers(k) += 1;
%!      if (endsWith (theirs{1}, "gdal"))
%!        places(:,k) = values(end-5:end);
%!      endif
%!    endfor
%!  endfor
%!endfunction

%!shared folder, remover, scene, files, maps, info
%! [folder, remover] = scratch_folder ();
%! scene = made_up_files (folder);
%! files = strcat (folder, {"scene.hdr", "library.sli"});
%! [maps, info] = map_materials (files{:});

%!test
%! assert (info.names, {"plain", "vein", "crater"});
%! assert (isnan (maps(:,:,1)), (1:96)' + (1:96) < 20);
%! assert (maps(20:end,:,:), scene.abundance(20:end,:,info.materials), 0.12);
%! assert (regexp (info.message, "resampled.*-9999 for fill.*10000 times") > 0);
%! printed = evalc ("map_materials (files{:}, 'Output', [folder, 'maps.img'])");
%! assert (regexp (printed, '^map_materials: 3 of 200 [^\n]*maps.img\n'), 1);
%! assert (regexp (printed, '69.\d% +1.00 +plain\n.*unknown\n$') > 0);
%! [~, late] = map_materials (files{:}, "Output", [folder, "maps.img"],
%!                            "Materials", 1:2, "TimeLimit", 0);
%! assert (strfind (late.message, "did not write") > 0);
%! [written, meta] = read_cube ([folder, "maps.hdr"]);
%! assert ({written, meta.names'}, {maps, info.names});

## Neither the tiles nor the interleave show in the maps.
%!test
%! [cube, meta] = read_cube (files{1}, "Raw", true);
%! big = repmat (cube, 2, 3);
%! more = sprintf ("wavelength = {%s}\nfwhm = {%s}", num2str (meta.wavelength'),
%!                 num2str (meta.fwhm'));
%! given = {files{2}, "Materials", info.materials};
%! [whole, ~] = map_materials (envi_file ([folder, "big"], big, "bsq", true, 0,
%!                                        more), given{:},
%!                             "Output", [folder, "out.img"]);
%! assert (read_cube ([folder, "out.img"]), whole);
%! assert (whole(100:189,196:285,:), whole(4:93,4:93,:), 1e-6);
%! assert (map_materials (envi_file ([folder, "big"], big, "bip", false, 0,
%!                                   more),
%!                        given{:}, "Rows", 50:130), whole(50:130,:,:), 1e-6);

%!test
%! symlink ([folder, "scene.img"], [folder, "link.img"]);
%! for name = {"scene.img", "scene.hdr", "./library.sli", "library.img", ...
%!             "link.img", "scene.dat"}
%!   refused (@() map_materials (files{:}, "Output", [folder, name{1}]),
%!            "would replace");
%! endfor
%! refused (@() map_materials (files{[2, 1]}), "scene first");
%! refused (@() map_materials (files{1}, scene.library), "LibraryWavelength");
%! refused (@() map_materials (files{:}, "LibraryWavelength", 9001:9120),
%!          "unit");

## Ctrl-C, once the output has been begun, leaves the old files and no others.
%!testif ; isunix ()
%! [here, gone] = scratch_folder ();
%! write_cube ([here, "maps.img"], 7);
%! watcher = sprintf (["until find '%s' -name '.u*' -size +1 | grep -q .;", ...
%!                     "do sleep 0.01; done; kill -INT "], here);
%! code = sprintf (["system (['timeout 60 sh %s ', num2str(getpid ())], ", ...
%!                  "false, 'async'); s = made_up_scene (300, 3); ", ...
%!                  "map_materials (s.cube, s.library, 'Output', ", ...
%!                  "'%smaps.img')"],
%!                 write_bytes ([folder, "watch"], [watcher, "$1"]), here);
%! try
%!   in_new_octave (code);
%! end_try_catch
%! assert ({readdir(here)', read_cube([here, "maps.img"])},
%!         {{".", "..", "maps.hdr", "maps.img"}, 7});

## Both open what we write, and a window of a rotated scene keeps its place.
%!testif ; has_readers ()
%! meta.header.map_info = ["UTM, 1, 1, 480000, 4155000, 30, 30, 11, ", ...
%!                         "North, WGS-84, units=Meters, rotation=25"];
%! meta.names = repmat ({"a, {b}"}, 2000, 1);
%! meta.wavelength = pi * (201:2200);
%! write_cube ([folder, "turned.img"], rand (5, 6, 2000), meta);
%! map_materials ([folder, "turned.img"], rand (2000, 2), "Rows", 3:5,
%!                "Columns", 2:6, "Output", [folder, "part.img"],
%!                "Display", "off");
%! [readers, places] = compare (strcat (folder, {"turned", "part", "scene"},
%!                                      ".img"));
%! assert (readers, [2, 2, 2]);
%! assert (reshape (places(:,2), 3, 2)(1,:),
%!         [1, 1, 2] * reshape (places(:,1), 3, 2), 1e-6);

## Every sample with data is read as the others read it; the rest are refused.
%!testif ; isfolder (sample ()) && has_readers ()
%! data = {};
%! for file = glob (sample ("*/*"))'
%!   [place, stem, extension] = fileparts (file{1});
%!   if (regexp (file{1}, '/m3/.*LBL$'))
%!     id = fopen (strrep (strrep (file{1}, "L1B", "RDN"), "LBL", "IMG"));
%!     stored = fread (id, Inf, "single=>single", 0, "ieee-le");
%!     fclose (id);
%!     assert (permute (read_cube (file{1}), [2, 3, 1])(:), stored);
%!   elseif (any (strcmp (extension, {".nc", ".h5", ".tif"})))
%!     data = [data, file(has_gdal () && strcmp (extension, ".tif"))];
%!   elseif (regexp (file{1}, '\.(xml|sed|asd)$|/(m3|splib07)/'))
%!     refused (@() read_cube (file{1}), "not read|no header|no IMAGE|folder");
%!   elseif (any (strcmpi (extension, {".hdr", ".lbl"})))
%!     others = dir ([place, "/", stem, "*"]);
%!     if (isscalar (others))
%!       refused (@() read_cube (file{1}), "no data file|ESRI");
%!     else
%!       assert (! isempty (read_cube (file{1})));
%!     endif
%!   elseif (! any (strcmp (extension, {".csv", ".txt", ".tab"})))
%!     data(end+1) = file;
%!   endif
%! endfor
%! readers = compare (data);
%! ## GDAL takes the digits of an unquoted name for an offset.
%! assert (numel (data) > 30
%!         && all (readers > 0 | endsWith (lower (data), "cropped.img")));

## The label also gives its corner in degrees: 2.5 south, and 2.5 west of its
## centre, at 256 pixels to a degree.
%!testif ; isfolder (sample ()) && has_readers ()
%! [cube, meta] = read_cube (glob (sample ("*/*MRRAL*.LBL")){1});
%! write_cube ([folder, "mars.img"], cube, meta);
%! [~, place] = compare ({[folder, "mars.img"]});
%! assert (place([2, 6]), [1; -1] * 231.528833585, 1e-9);
%! assert (place([1, 4]) / place(2), -640 * [cosd(2.5); 1], 1.2);

%!testif ; isfolder (sample ())
%! for expected = {"usgs-sli/s07_AV95_envi.sli", [224, 2457], 383.15;
%!                 "usgs-sli/s06av95a_envi.hdr", [224, 1365], 383.15;
%!                 "emit/basic_endmember_library.csv", [224, 5], 365.92981;
%!                 "usgs-ascii/splib07a_Brick*", [2151, 1], 350;
%!                 "aster-ascii/*", [2530, 1], 14051;
%!                 "rstoolbox/a.sli", [2, 2], 350}'
%!   [spectra, meta] = read_library (glob (sample (expected{1})){1});
%!   assert ({size(spectra), meta.wavelength(1)}, expected(2:3)', 1e-4);
%!   assert (min (spectra(:)) > -1);
%! endfor
%! for file = glob (strcat (sample (), {"band-tables/*", "qps/*.csv", ...
%!                                      "usgs-ascii/[e]*", "*/*Bandpass*"}))'
%!   refused (@() read_library (file{1}), "no spectrum|no table");
%! endfor

## The fit of each is within some percent of the scene.
%!testif ; isfolder (sample ())
%! for pair = {"emit/*.hdr", "emit/*.csv"; "*/cubus*.hdr", "*/gams*.hdr";
%!             "*/ang2015*80.hdr", "*/s07*.sli"}'
%!   pair = cellfun (@(name) glob (sample (name)), pair);
%!   [cube, meta] = read_cube (pair{1});
%!   [spectra, own] = read_library (pair{2});
%!   [~, found] = map_materials (pair{:});
%!   A = resample_spectra (spectra(:,found.materials), own.wavelength,
%!                         meta.wavelength(found.bands));
%!   H = cube(:,:,found.bands);
%!   assert (all (found.exitflag(:) == 1));
%!   assert (median (abs (found.spectra.library(:) ./ A(:) / found.scale - 1)
%!                   (! isnan (A))) < 0.01);
%!   assert (abs (log10 (max (H(:)) / max (A(:)) / found.scale)) < 1);
%! endfor
