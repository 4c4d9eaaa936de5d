## Ordinary files that are easy to misread, each with its right answer.

%!function [spectra, meta] = library_in (name, bytes)
%!  [folder, remover] = scratch_folder ();
%!  [spectra, meta] = read_library (write_bytes ([folder, name], bytes));
%!endfunction

## The text of a table with a spectrum in each row, after some facts.
%!function text = with_facts (titles, facts, wavelength, spectra)
%!  text = [titles, sprintf(",%g", wavelength), "\n"];
%!  for k = 1:columns (spectra)
%!    text = [text, facts(k), sprintf(",%g", spectra(:,k)), "\n"];
%!  endfor
%!endfunction

%!function text = label (varargin)
%!  text = sprintf ("%s\r\n", "PDS_VERSION_ID = PDS3", varargin{:}, "END");
%!endfunction

## No fact beside the names is taken for the axis, its unit or the names.
%!test
%! seed (1);
%! facts = {"name,pore size (um)", @(k) sprintf("rock %d,%d", k, 10 * k);
%!          "name,height", @(k) sprintf("rock %d,%g", k, 200 + k / 4);
%!          "id,name", @(k) sprintf("%d,rock %d", 5000 + k, k);
%!          "Site Name,Sample Name", @(k) sprintf("Quarry,rock %d", k)};
%! for fact = facts'
%!   for wavelength = {[480; 560; 660; 830; 1650; 2220], (400:25:900)'}
%!     for count = [3, 15]
%!       truth = randi (99, numel (wavelength{1}), count) / 100;
%!       [spectra, meta] = library_in ("a.csv", with_facts (fact{:},
%!                                                          wavelength{1},
%!                                                          truth));
%!       assert ({spectra, meta.wavelength, meta.names{3}},
%!               {truth, wavelength{1}, "rock 3"});
%!     endfor
%!   endfor
%! endfor

%!test
%! [spectra, meta] = ...
%!   library_in ("a.csv", ["File Name,oak,ash\nNotes,dry, old, tan,wet, ", ...
%!                         "new, green\n500,0.1,0.2\n600,0.3,0.4\n"]);
%! assert ({spectra, meta.names}, {[0.1, 0.2; 0.3, 0.4], {"oak"; "ash"}});

%!test
%! [spectra, meta] = library_in ("a.csv", ["id,name,depth (um),400,500\n", ...
%!                               "7,oak,10,0.1,0.2\n8,ash,20,0.3,0.4\n", ...
%!                               "Total,,,0.4,0.6\n"]);
%! assert ([meta.wavelength, spectra], [400, 0.1, 0.3; 500, 0.2, 0.4]);

%!error <line 2>
%! library_in ("a.txt", "nm\toak\nca. 0.5\t0.1\n0.6\t0.2\n0.7\t0.3\n");
%!error <500 to 700 down column 1, or 400 to 600 along row 1>
%! library_in ("a.csv", ",400,500,600\n500,1,3,2\n600,3,1,2\n700,2,2,1\n");

## Field spectrometers: the percent, or else the target over the panel.
%!test
%! top = "Version: 2.2\r\nData:\r\nWvl\tRad. (Ref.)\tRad. (Target)";
%! for file = {"a.sed", [top, "\r\n400\t8\t2\r\n401\t8\t4\r\n"];
%!             "a.sed", [top, "\tReflect. %\r\n400\t9\t2\t25\r\n", ...
%!                       "401\t9\t4\t50\r\n"];
%!             "a.sig", ["name= a.sig\nbattery= 7,9, 7,8\ndata= \n", ...
%!                       "400,0  9,0  2,0  25,0\n401,0  9,0  4,0  50,0\n"]}'
%!   [spectra, meta] = library_in (file{:});
%!   assert ({spectra, meta.wavelength, meta.names},
%!           {[0.25; 0.5], [400; 401], {"a"}});
%!   refused (@() library_in (file{1}, file{2}(1:end-3)), "cut short");
%! endfor

%!test
%! head = zeros (1, 484, "uint8");
%! head([1:3, 192:200, 205]) = [uint8("as7"), ...
%!                              typecast(single ([500, 2]), "uint8"), 2, 3];
%! bytes = char ([head, typecast([1, 2, 3], "uint8"), 255, 255, ...
%!                zeros(1, 16), 2, 0, uint8("ok"), ...
%!                typecast([4, 4, 4], "uint8")]);
%! [spectra, meta] = library_in ("a.asd", bytes);
%! assert ([meta.wavelength, spectra], [500, 0.25; 502, 0.5; 504, 0.75]);
%! refused (@() library_in ("a.asd", bytes(1:end-1)), "cut short");
%! refused (@() library_in ("a.asd", bytes(1:508)), "no white reference");

## The instrument's own export.
%!testif ; isfolder (fullfile (getenv ("ADMM_GAT_DATA"), "files", "field"))
%! file = fullfile (getenv ("ADMM_GAT_DATA"), "files/field/ribb00001.asd");
%! [spectra, meta] = read_library (file);
%! [exported, given] = read_library ([file, ".txt"]);
%! assert ([spectra, meta.wavelength], [exported, given.wavelength], 1e-12);

%!test
%! [spectra, meta] = library_in ("a.asc",
%!                               ["line 15 title\n", repmat("-", 1, 30), ...
%!                                "\nTalc 7\nhistory\n 0.5 0.25 0.01\n ", ...
%!                                "0.6 -1.23e34 0\n 0.7 0.75 ******\n"]);
%! assert ({spectra, meta.wavelength, meta.names},
%!         {[0.25; NaN; 0.75], [500; 600; 700], {"Talc 7"}});

%!test
%! [folder, remover] = scratch_folder ();
%! mkdir ([folder, "Chapter"]);
%! write_bytes ([folder, "s_Wavelengths.txt"], "s Record=1: Grid\n0.5\n0.6\n");
%! [~, meta] = read_library (write_bytes ([folder, "Chapter/s_Talc.txt"],
%!                                        "s Record=2: Talc\n0.1\n0.2\n"));
%! assert (meta.wavelength, [500; 600]);

## Fill to which a factor for each band was applied.
%!test
%! seed (2);
%! library = 0.1 + rand (30, 3);
%! cube = reshape (rand (100, 3) * library', 10, 10, 30);
%! cube(1:3,:,:) = repmat (-1 - 0.05 * randn (1, 1, 30), 3, 10);
%! maps = map_materials (cube, library, "Materials", 1:3, "Display", "off");
%! assert (isnan (maps(:,:,1)), repmat ((1:10)' <= 3, 1, 10));

%!test
%! [folder, remover] = scratch_folder ();
%! write_cube ([folder, "a.img"], ones (2));
%! side = write_bytes ([folder, "a.img.aux.xml"], "<PAMDataset/>");
%! write_cube ([folder, "a.img"], zeros (2));
%! assert (! isfile (side));
%! write_bytes ([folder, "a.hdr"],
%!              strrep (fileread ([folder, "a.hdr"]), "ENVI Standard", "PCI"));
%! refused (@() read_cube ([folder, "a.hdr"]), "PCI");

## An M3 label, and values that are saturated.
%!test
%! [folder, remover] = scratch_folder ();
%! write_bytes ([folder, "x_RFL.IMG"], "\1\2\376\3");
%! file = write_bytes ([folder, "x_L2.LBL"], label (
%!   "Object = RFL_FILE", "^RFL_IMAGE = x_RFL.IMG", "Object = RFL_IMAGE",
%!   "LINES = 1", "LINE_SAMPLES = 4", "SAMPLE_TYPE = UNSIGNED_INTEGER",
%!   "SAMPLE_BITS = 8", "CORE_HIGH_INSTR_SATURATION = 254", "End_Object",
%!   "End_Object"));
%! assert (read_cube (file), single ([1, 2, NaN, 3]));

## A map of Mars at 40 degrees north, 60 east, and its table of bands.
%!testif ; has_python ("osgeo.gdal")
%! [folder, remover] = scratch_folder ();
%! pixels = 3390e3 * pi / 180 / 20;
%! write_bytes ([folder, "a.img"], "\1\2");
%! write_bytes ([folder, "w.tab"], "0,4,1001.5,9.5,1\n0,5,1008,9.5,0\n");
%! [cube, meta] = read_cube (write_bytes ([folder, "a.lbl"], label (
%!   '^IMAGE = "a.img"', 'MRO:WAVELENGTH_FILE_NAME = "W.TAB"',
%!   "OBJECT = IMAGE_MAP_PROJECTION", "MAP_PROJECTION_TYPE = EQUIRECTANGULAR",
%!   "A_AXIS_RADIUS = 3390", "MAP_SCALE = 0.02", "CENTER_LATITUDE = 40",
%!   "CENTER_LONGITUDE = 0",
%!   sprintf ("LINE_PROJECTION_OFFSET = %.6f", 40 * pixels + 0.5),
%!   sprintf ("SAMPLE_PROJECTION_OFFSET = %.6f", 0.5 - 60 * cosd (40) * pixels),
%!   "END_OBJECT", "OBJECT = IMAGE", "LINES = 1", "LINE_SAMPLES = 1",
%!   "BANDS = 2", "BAND_STORAGE_TYPE = BAND_SEQUENTIAL", "SAMPLE_BITS = 8",
%!   "SAMPLE_TYPE = UNSIGNED_INTEGER", "END_OBJECT")));
%! assert ([meta.wavelength, meta.fwhm, meta.good],
%!         [1001.5, 9.5, 1; 1008, 9.5, 0]);
%! write_cube ([folder, "b.img"], cube, meta);
%! assert (corner_of ([folder, "b.img"]), [60, 40], 1e-6);

## A window lies where it lay in the whole, however that is turned.
%!testif ; has_python ("osgeo.gdal")
%! [folder, remover] = scratch_folder ();
%! for angle = [0, 30, 180, -180]
%!   place.("map info") = sprintf (["UTM, 1, 1, 400000, 5000000, 20, 20, ", ...
%!                                  "33, North, WGS-84, rotation=%d"], angle);
%!   write_cube ([folder, "a.img"], ones (9), struct ("header", place));
%!   [cube, meta] = read_cube ([folder, "a.img"], "Rows", 3:9, "Columns", 5:9);
%!   write_cube ([folder, "b.img"], cube, meta);
%!   assert (corner_of ([folder, "b.img"]), corner_of ([folder, "a.img"], 4, 2),
%!           1e-9);
%! endfor

## The label of M3 is not taken for that of its other images.
%!test
%! [folder, remover] = scratch_folder ();
%! write_bytes ([folder, "x_RDN.IMG"], "\1");
%! write_bytes ([folder, "x.LBL"],
%!              label ("^RDN_IMAGE = x_RDN.IMG", "Object = RDN_IMAGE",
%!                     "LINES = 1", "LINE_SAMPLES = 1", "SAMPLE_BITS = 8",
%!                     "SAMPLE_TYPE = UNSIGNED_INTEGER", "End_Object",
%!                     "Object = NOTE", "End_Object", "Object = NOTE", "A = 2",
%!                     "End_Object"));
%! [cube, meta] = read_cube ([folder, "x.LBL"]);
%! assert ({cube, meta.header.("note 2").a}, {single(1), 2});
%! refused (@() read_cube (write_bytes ([folder, "x.LOC"], "\2")), "spectral");
