## GeoTIFF, netCDF and HDF5: mocks of each sensor's files, and real samples.

%!function scene = mocked (folder)
%!  scene.wavelength = (420:50:2400)';
%!  scene.library = 0.5 + 0.3 * sin (scene.wavelength ./ [70, 110]);
%!  share = reshape (1:13 * 9, 13, 9) / 120;
%!  share(2,1) = NaN;
%!  scene.maps = cat (3, share, 1 - share);
%!  scene.cube = reshape (reshape (scene.maps, [], 2) * scene.library', 13, 9,
%!                        []);
%!  numbers = [size(scene.cube)'; scene.wavelength; ...
%!             permute(scene.cube, [3, 2, 1])(:)];
%!  write_bytes ([folder, "scene.bin"], typecast (numbers', "char"));
%!  if (has_gdal ())
%!    run_python ("mocks.py", folder, "emit", "aviris", "aviris_swath", "pace",
%!                "neon", "tanager", "prisma", "enmap", "desis", "tiffs",
%!                "unknown", "foreign", "chunked");
%!  endif
%!endfunction

%!function maps = mapped (scene, file, output, varargin)
%!  maps = map_materials (file, scene.library, "Materials", 1:2, "Mixing",
%!                        "linear", "Spatial", false, "Output", output,
%!                        "Display", "off", varargin{:});
%!endfunction

%!function path = sample (name = "")
%!  path = glob ([getenv("ADMM_GAT_DATA"), "/files/", name]);
%!  path = [path; {""}]{1};
%!endfunction

%!shared folder, remover, scene
%! [folder, remover] = scratch_folder ();
%! scene = mocked (folder);

## Each goes from its file to maps that lie in the right place, with no option.
## The values are right to half of the step in which they are stored.
%!testif ; has_gdal ()
%! for row = {"aviris.nc", 1e-7, 42; "neon.h5", 5e-5, 42; ...
%!            "tanager.h5", 1e-7, -42; "prisma.he5", 1.3e-5, 42; ...
%!            "E-SPECTRAL_IMAGE_COG.TIF", 5e-5, 42; "D-SPECTRAL_IMAGE.TIF", ...
%!            1e-4, 42; "D-SPECTRAL_IMAGE.hdr", 1e-4, 42; ...
%!            "emit.nc", 1e-7, []; "pace.nc", 2.5e-5, []}'
%!   [file, step, latitude] = deal ([folder, row{1}], row{2:3});
%!   [cube, meta] = read_cube (file);
%!   assert (double (cube), scene.cube, step + 1e-7);
%!   assert (meta.wavelength, scene.wavelength);
%!   assert (meta.fwhm,
%!           merge (strcmp (row{1}, "pace.nc"), [], 10 * ones (40, 1)));
%!   assert (read_cube (file, "Rows", [9, 2], "Bands", [12, 3, 40]),
%!           cube([9, 2],:,[12, 3, 40]));
%!   maps = mapped (scene, file, [folder, "maps.tif"]);
%!   assert (double (maps), scene.maps, 1e-3);
%!   assert (isfield (meta.header, "map info"), ! isempty (latitude));
%!   if (! isempty (latitude))
%!     assert (read_cube ([folder, "maps.tif"]), maps);
%!     assert (corner_of ([folder, "maps.tif"]), [15, latitude], 1e-8);
%!     ## A degree has 111073 m of latitude there, and 82851 m of longitude.
%!     assert (corner_of ([folder, "maps.tif"], 9, 13),
%!             [15, latitude] + [270 / 82851, -390 / 111073] / 0.9996, 1e-6);
%!   endif
%! endfor

%!testif ; has_gdal ()
%! [~, meta] = read_cube ([folder, "emit.nc"]);
%! assert (find (! meta.good), 5);
%! [~, meta] = read_cube ([folder, "neon.h5"]);
%! assert (meta.wavelength(! meta.good)', [1370, 1420, 1820, 1870, 1920]);
%! refused (@() write_cube ([folder, "D-SPECTRAL_IMAGE.img"], 1),
%!          "would replace");
%! copyfile ([folder, "D-SPECTRAL_IMAGE.TIF"],
%!           [folder, "X-SPECTRAL_IMAGE.TIF"]);
%! fail ("read_cube ([folder, 'X-SPECTRAL_IMAGE.TIF']);", "warning",
%!       "METADATA.XML");

## Maps go through a lookup table, which here lays the scene on its side.
%!testif ; has_gdal ()
%! for file = {"emit.nc", "aviris_swath.nc"; "on_map.img", "on_map.tif"}
%!   [input, output] = deal ([folder, file{1}], [folder, file{2}]);
%!   maps = mapped (scene, input, output);
%!   assert (read_cube (output), permute (maps, [2, 1, 3]));
%!   assert (corner_of (output), [15, 42], 1e-8);
%!   expected = corner_of (output, 4, 2);
%!   maps = mapped (scene, input, output, "Rows", 5:9, "Columns", 3:8);
%!   assert (read_cube (output), permute (maps, [2, 1, 3]));
%!   assert (corner_of (output), expected, 1e-9);
%! endfor

%!testif ; has_gdal ()
%! for name = {"items.tif", "names.tif", "band_envi.tif", "file_envi.tif", ...
%!             "imagery.tif", "plain.h5", "cf.nc", "classic.nc"}
%!   [cube, meta] = read_cube ([folder, name{1}]);
%!   assert ({double(cube), meta.wavelength}, {scene.cube, scene.wavelength},
%!           -1e-7);
%! endfor
%! write_cube ([folder, "cf.img"], cube, meta);
%! assert (corner_of ([folder, "cf.img"]), [15, 42], 1e-8);
%! [cube, meta] = read_cube ([folder, "turned.tif"], "Rows", 3:9, "Columns",
%!                           5:9);
%! write_cube ([folder, "part.tif"], cube, meta);
%! assert (corner_of ([folder, "part.tif"], 2, 1),
%!         corner_of ([folder, "turned.tif"], 6, 3), 1e-9);
%! fail ("read_cube ([folder, 'sheared.tif']);", "warning",
%!       "left out the place");
%! refused (@() read_cube ([folder, "complex.tif"]), "complex");
%! assert (read_cube ([folder, "signed.tif"])(1), single (-2));

%!testif ; has_gdal ()
%! two = [folder, "two.h5"];
%! refused (@() read_cube (two), "/first .13-by-9-by-40., /g/second.*Variable");
%! assert (read_cube (two, "Variable", "second"),
%!         2 * read_cube (two, "Variable", "/first"));
%! assert (read_cube (two, "Variable", "signed")(1), single (-2));
%! assert (double (mapped (scene, two, [], "Variable", "first")), scene.maps,
%!         1e-3);
%! refused (@() read_cube (two, "Variable", "third"), "one of /first");
%! refused (@() read_cube ([folder, "items.tif"], "Variable", "a"),
%!          "leave it out");
%! refused (@() read_cube ([folder, "square.h5"]), "which axis");

## No file leads to another.
%!testif ; has_gdal ()
%! for name = {"link.h5", "external.h5", "virtual.h5"}
%!   refused (@() read_cube ([folder, name{1}]), "another file");
%! endfor
%! refused (@() read_cube ([folder, "vrt.tif"]), "VRT");

## Any window of any chunks, also from the scratch file, which goes again.
%!testif ; has_gdal ()
%! seed (1);
%! truth = reshape (int32 (1:150 * 130 * 140), 150, 130, 140);
%! [scratch, gone] = scratch_folder ();
%! before = getenv ("TMPDIR");
%! setenv ("TMPDIR", scratch);
%! restorer = onCleanup (@() setenv ("TMPDIR", before));
%! for file = glob ([folder, "chunks_*"])'
%!   raster = __open_cube__ ("", file{1});
%!   for trial = 1:6
%!     part = arrayfun (@(n) {randi(n, 1, randi (9))}, raster.size);
%!     assert (isequal (raster.read (part{:}), truth(part{:})));
%!   endfor
%!   assert (isequal (raster.read (1:150, 1:130), truth));
%!   assert (numel (readdir (scratch)), 3 - endsWith (file{1}, "bcr.nc"));
%!   clear raster;
%!   assert (numel (readdir (scratch)), 2);
%! endfor
%! clear restorer;

## A file that is cut short gives an error or a warning, or lost no number.
%!testif ; has_gdal ()
%! warning ("error", "admm_gat:assumed", "local");
%! for name = {"emit.nc", "classic.nc", "neon.h5", "items.tif"}
%!   whole = read_cube ([folder, name{1}]);
%!   bytes = fileread ([folder, name{1}]);
%!   for length = round ([5, numel(bytes) * [0.01, 0.3, 0.9], numel(bytes) - 4])
%!     cut = write_bytes ([folder, "cut_", name{1}], bytes(1:length));
%!     try
%!       cube = read_cube (cut);
%!     catch problem;
%!       assert (regexp (problem.identifier, "admm_gat:(file|assumed)"), 1);
%!       continue;
%!     end_try_catch
%!     assert (cube, whole);
%!   endfor
%! endfor

## A GeoTIFF keeps all that an ENVI image does, and names as they are.
%!testif ; has_gdal ()
%! [here, gone] = scratch_folder ();
%! meta = struct ("wavelength", [400; 500; 600], "fwhm", [9; 9; 8], "good",
%!                [true; false; true], "names", {{"a, {b}"; "µ"; "c"}});
%! meta.header = struct ("description", "two\nlines", "sun", [30, 40.5]);
%! for type = {"uint8", "int16", "uint16", "int32", "uint32", "single", ...
%!             "double"}
%!   cube = cast (reshape (1:24, 2, 4, 3), type{1});
%!   write_cube ([here, "a.TIFF"], cube, meta);
%!   [again, own] = read_cube ([here, "a.TIFF"], "Raw", true);
%!   assert (again, cube);
%!   assert ({own.wavelength, own.fwhm, ...
%!            own.good, own.names, own.header.description, own.header.sun},
%!           [struct2cell(meta)(1:4)', struct2cell(meta.header)']);
%! endfor
%! [stored, meta] = read_cube ([folder, "prisma.he5"], "Raw", true);
%! write_cube ([here, "a.TIFF"], stored, meta);
%! assert (read_cube ([here, "a.TIFF"]), read_cube ([folder, "prisma.he5"]));
%! refused (@() mapped (scene, [here, "a.TIFF"], [here, "a.TIFF"]),
%!          "would replace");
%! assert (readdir (here), {"."; ".."; "a.TIFF"});

## A disk that fills up, under the draft or the GeoTIFF, leaves the old image.
%!testif ; has_gdal () && isunix ()
%! [here, gone] = scratch_folder ();
%! write_cube ([here, "a.tif"], 7);
%! for sides = {"90, 90", "1, 3190"}
%!   code = sprintf (["try, write_cube ('%sa.tif', ones (%s)); catch, ", ...
%!                    "disp (lasterr); end"], here, sides{1});
%!   output = in_new_octave (code, "trap '' XFSZ; ulimit -f 50;");
%!   assert (any (strfind (output, "is the disk full")), "%s", output);
%!   assert ({readdir(here)', read_cube([here, "a.tif"])},
%!           {{".", "..", "a.tif"}, 7});
%! endfor

## The real samples have the numbers that GDAL's Python or h5py find.
%!testif ; has_gdal () && isfolder (sample ())
%! for row = {"emit/*crop.nc", "reflectance"; "emit/*MASK*.nc", "mask";
%!            "neon/ex.h5", "SJER/Reflectance/Reflectance_Data"}'
%!   run_python ("arrays.py", sample (row{1}), row{2}, [folder, "numbers"]);
%!   ours = read_cube (sample (row{1}), "Raw", true, "Variable", row{2});
%!   assert (isequal (typecast (fileread ([folder, "numbers"]), "double")(:),
%!                    [size(ours)'; double(permute (ours, [3, 2, 1])(:))]));
%! endfor
%! for row = {"neon/ex.h5", 426, 383.5343; "geotiff/enmap.tif", 177, 460;
%!            "geotiff/*potsdam*", 224, 418.24; "geotiff/*level.tif", 2, 400;
%!            "geotiff/gdal*", 2, 400}'
%!   [cube, meta] = read_cube (sample (row{1}));
%!   assert ([size(cube, 3), meta.wavelength(1)], [row{2:3}], 1e-4);
%!   write_cube ([folder, "copy.tif"], cube, meta);
%!   if (endsWith (sample (row{1}), ".tif"))
%!     assert (corner_of ([folder, "copy.tif"], 3, 2),
%!             corner_of (sample (row{1}), 3, 2), 1e-9);
%!   endif
%! endfor

## EMIT's own table puts a pixel where the file's coordinates have it.
%!testif ; has_gdal () && isfolder (sample ())
%! raster = __open_cube__ ("", sample ("emit/*MASK*.nc"), "mask");
%! lookup = raster.lookup (1:200, 1:200);
%! [row, column] = deal (150, 170);
%! write_cube ([folder, "grid.tif"], lookup.pixels,
%!             struct ("header", lookup.place));
%! for name = {"lon", "lat"; 1, 2}
%!   run_python ("arrays.py", sample ("emit/*MASK*.nc"), ["location/", name{1}],
%!               [folder, "numbers"]);
%!   degrees = reshape (typecast (fileread ([folder, "numbers"]),
%!                                "double")(3:end), 200, 200)';
%!   assert (corner_of ([folder, "grid.tif"], column - 0.5, row - 0.5)(name{2}),
%!           degrees(lookup.pixels(row,column)), 0.00055);
%! endfor

## Of such damage, about one in a hundred crashes the HDF5 library.
%!testif ; has_gdal () && isunix ()
%! seed (2);
%! warning ("off", "admm_gat:assumed", "local");
%! for name = {"emit.nc", "neon.h5"}
%!   bytes = fileread ([folder, name{1}]);
%!   for trial = 1:60
%!     damaged = bytes;
%!     damaged(randi (6000, 1, 4)) = char (randi ([0, 255], 1, 4));
%!     try
%!       read_cube (write_bytes ([folder, "damaged_", name{1}], damaged));
%!     catch problem;
%!       assert (strncmp (problem.identifier, "admm_gat:", 9), "%s",
%!               problem.message);
%!     end_try_catch
%!   endfor
%! endfor

## Masks, a valid range, a further axis, and places that are easy to miss.
%!testif ; has_gdal ()
%! for name = {"alpha.tif", "masked.tif"}
%!   assert (read_cube ([folder, name{1}]), single (scene.cube));
%!   assert (double (mapped (scene, [folder, name{1}], [])), scene.maps, 1e-3);
%! endfor
%! [cube, meta] = read_cube ([folder, "row.nc"]);
%! assert (cube, single (round (1e4 * scene.cube(2,:,:))));
%! write_cube ([folder, "row.tif"], cube, meta);
%! assert (corner_of ([folder, "row.tif"]), [15, 42], 1e-8);
%! fail ("read_cube ([folder, 'uneven.nc']);", "warning", "not evenly spaced");
%! fail ("read_cube ([folder, 'bare.nc']);", "warning", "has no crs_wkt");
%! [cube, meta] = read_cube ([folder, "feet.tif"]);
%! for name = strcat (folder, {"in_feet.tif", "in_feet.img"})
%!   write_cube (name{1}, cube, meta);
%!   assert (corner_of (name{1}), corner_of ([folder, "feet.tif"]), 1e-9);
%! endfor
%! write_cube ([folder, "long.tif"], intmax ("int64") - int64 (0:2));
%! assert (read_cube ([folder, "long.tif"], "Raw", true),
%!         intmax ("int64") - int64 (0:2));
