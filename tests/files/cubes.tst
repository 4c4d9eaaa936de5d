## read_cube and write_cube, on files that the tests make.

%!function names = listing (folder)
%!  names = setdiff (readdir (folder), {".", ".."})';
%!endfunction

## Anything may come of a damaged file, but a strange error or wrong numbers.
%!function read_or_refused (file, expected)
%!  warning ("error", "admm_gat:assumed", "local");
%!  try
%!    cube = read_cube (file, "Raw", true);
%!  catch problem;
%!    assert (strncmp (problem.identifier, "admm_gat:", 9), "%s\n%s",
%!            problem.message, fileread (file));
%!    return;
%!  end_try_catch
%!  assert (isempty (expected) || isequal (cube, expected), fileread (file));
%!endfunction

%!shared folder, remover, stem, cube, more
%! [folder, remover] = scratch_folder ();
%! stem = [folder, "a"];
%! cube = int16 (reshape (1:60, 4, 5, 3));
%! more = ["description = {a = b,\n lines = 9}\n; bands = 7\n", ...
%!         "wavelength units = Micrometers\nwavelength = {0.5,\n 0.4, 2}\n", ...
%!         "fwhm = {0.01, 0.01, 0.02}\nbbl = {1.0, 0.0, 1.0}\n", ...
%!         "band names = {a, b=c, µ}\ndata ignore value = 7\n", ...
%!         "data gain values = {1, 2, 4}\ndata offset values = {0, 0, 1}\n", ...
%!         "reflectance scale factor = 8\n", ...
%!         "map info = {UTM, 1, 1, 1000, 2000, 10, 10, 11, North, WGS-84}\n"];

## Every type, interleave and byte order, whole and in parts, and back again.
%!test
%! seed (1);
%! types = {"uint8", "int16", "int32", "single", "double", "uint16", ...
%!          "uint32", "int64", "uint64"};
%! for trial = 0:53
%!   sides = randi (6, 1, 3);
%!   sides(randi (3)) *= merge (rand () < 0.3, 300, 1);
%!   type = types{mod(trial, 9) + 1};
%!   A = typecast (uint8 (randi ([0, 255], 8 * prod (sides), 1)), type);
%!   A = reshape (A(1:prod (sides)), sides);
%!   header = envi_file (stem, A, {"bsq", "bil", "bip"}{floor(trial / 18) + 1},
%!                       mod (trial, 2), randi ([0, 9]));
%!   assert (isequaln (read_cube (header, "Raw", true), A));
%!   part = arrayfun (@(n) {randi(min (n, 9), 1, 3) + (n > 9) * 90}, sides);
%!   assert (isequaln (read_cube ([stem, ".img"], "Raw", true, "Rows", part{1},
%!                                "Columns", part{2}, "Bands", part{3}),
%!                     A(part{:})));
%!   write_cube ([folder, "b.img"], A);
%!   B = read_cube ([folder, "b.hdr"], "Raw", true);
%!   assert (isequaln (B, A) && isa (B, type));
%!   assert (class (read_cube (header)),
%!           merge (any (mod (trial, 9) == [0, 1, 3, 5]), "single", "double"));
%! endfor

## What the header says is applied once, also after a round trip.
%!test
%! [A, meta] = read_cube (envi_file (stem, cube, "bil", true, 0, more));
%! expected = (single (cube) .* cat (3, 1, 2, 4) + cat (3, 0, 0, 1)) / 8;
%! expected(7) = NaN;
%! assert (A, expected);
%! assert ({meta.wavelength, meta.fwhm, meta.good, meta.names},
%!         {[500; 400; 2000], [10; 10; 20], [true; false; true], ...
%!          {"a"; "b=c"; "µ"}});
%! for raw = [false, true]
%!   [A, meta] = read_cube ([stem, ".hdr"], "Raw", raw, "Rows", 2:4,
%!                          "Columns", 2:3, "Bands", [3, 1]);
%!   write_cube ([folder, "c"], A, rmfield (meta, "raw"));
%!   [B, again] = read_cube ([folder, "c"]);
%!   assert (B, expected(2:4,2:3,[3, 1]));
%!   assert ({again.wavelength, again.names}, {[2000; 500], {"µ"; "a"}});
%!   assert (again.header.("map info"),
%!           "UTM, 1, 1, 1010, 1990, 10, 10, 11, North, WGS-84");
%! endfor

## Any letter case, spacing, line end and encoding.
%!test
%! [header, text] = envi_file (stem, cube, "bip", false, 0, more);
%! [A, meta] = read_cube (header);
%! coded = @(name) char (unicode2native (text, name));
%! for variant = {upper(text), strrep(text, "\n", "\r\n"), ...
%!                strrep(text, "\n", "\r"), strrep(text, " = ", "="), ...
%!                strrep(text, "\n", " \n\n\t"), ["\357\273\277", text], ...
%!                strrep(text, "= {", "=\n{"), strrep(text, "2}", "2,}"), ...
%!                strrep(text, "{0.5,\n 0.4, 2}", "[0.5 0.4 2]"), ...
%!                strrep(text, "h units", "h_unts"), text(1:end-1), ...
%!                strrep(text, "Micrometers", "Unknown"), coded("latin1"), ...
%!                coded("UTF-16"), coded("UTF-16BE"), coded("UTF-32")}
%!   [B, again] = read_cube (write_bytes (header, variant{1}));
%!   assert ({B, again.wavelength, again.fwhm, again.good},
%!           {A, meta.wavelength, meta.fwhm, meta.good});
%!   assert (any (strcmp (again.names{3}, {"µ", upper("µ")})));
%! endfor

%!test
%! for pair = {"wavelength={4e3, 2e3, 1e3}\nwavelength units=Wavenumber", ...
%!             [2500; 5000; 1e4];
%!             "band names = {400.5 Nanometers, 410 nm, 420 nm}", ...
%!             [400.5; 410; 420];
%!             "band names = {a (0.4), b (0.5), c (0.6)}", [400; 500; 600];
%!             "band names = {1, 2, 3}", []; "wavelength = {1, 2, 3}", []}'
%!   [~, meta] = read_cube (envi_file (stem, cube, "bsq", false, 0, pair{1}));
%!   assert (meta.wavelength, pair{2}, -1e-15);
%! endfor

%!test
%! [header, text] = envi_file (stem, cube, "bil", false, 0, more);
%! for change = {"lines = 4", "lines = 5", "cut short";
%!               "lines = 4", "lines = 2000000000", "cut short";
%!               "lines = 4", "lines = 3000000000", "from 1 to";
%!               "lines = 4", "lines = 4.5", "whole number";
%!               "samples = 5", "", "no \"samples\"";
%!               "type = 2", "type = 6", "complex";
%!               "type = 2", "type = 7", "1 to 5";
%!               "= bil", "= lib", "bsq, bil or bip";
%!               "order = 0", "order = 2", "0 or 1";
%!               "0.4, 2}", "0,4, 2}", "4 numbers, not 3";
%!               "0.4, 2}", "0.4, 2", "never closed";
%!               "; bands", "bands", "second value";
%!               "; bands = 7", "major frame offsets = {0, 4}", "frame";
%!               "factor = 8", "factor = 0", "above 0";
%!               "ENVI\n", "NROWS 4\n", "ESRI.*gdal_translate";
%!               "ENVI\n", "", "neither ENVI"}'
%!   write_bytes (header, strrep (text, change{1:2}));
%!   refused (@() read_cube (header), ['a\.(hdr|img): .*', change{3}]);
%! endfor
%! write_bytes (header, [text, blanks(2^24)]);
%! refused (@() read_cube (header), "may have 16");
%! write_bytes (header, strrep (text, "byte order = 0", ""));
%! fail ("read_cube (header);", "warning", "no byte order");
%! write_bytes (header, strrep (text, "lines = 4", "lines = 3"));
%! fail ("read_cube (header);", "warning", "longer than");
%! write_bytes ([stem, ".img"], ["II*\0", blanks(200)]);
%! refused (@() read_cube (header), "GeoTIFF");
%! refused (@() read_cube (write_bytes ([folder, "n.nc"], "\211HDF\r\n")),
%!          "damaged|libgdal-dev");

## A header that is cut, or has lost a line or gained any bytes.
%!test
%! seed (2);
%! [header, text] = envi_file (stem, cube, "bil", true, 0, more);
%! lines = strsplit (text, "\n");
%! for trial = 1:60
%!   read_or_refused (write_bytes (header, text(1:randi (end))), cube);
%!   some = lines(1:end != randi (end))(randperm (end));
%!   read_or_refused (write_bytes (header, strjoin (["ENVI", some], "\n")),
%!                    cube);
%!   damaged = text;
%!   damaged(randi (end, 1, 3)) = [char(randi ([0, 255])), ...
%!                                 "{},=;\n-e0"(randi (9, 1, 2))];
%!   read_or_refused (write_bytes (header, damaged), []);
%! endfor

## gzip under either name, and damaged.
%!test
%! seed (3);
%! A = uint8 (randi (9, 40, 50, 30));
%! [here, gone] = scratch_folder ();
%! header = envi_file ([here, "z"], A);
%! packed = fileread (gzip ([here, "z.img"]){1});
%! delete ([here, "z.img"]);
%! assert (read_cube (header, "Rows", 9), single (A(9,:,:)));
%! assert (read_cube ([here, "z.img.gz"]), single (A));
%! write_bytes ([here, "z.img.gz"], packed(1:end-99));
%! refused (@() read_cube (header), "cut short");
%! packed(end-5) = bitxor (packed(end-5) + 0, 1);
%! write_bytes ([here, "z.img.gz"], packed);
%! refused (@() read_cube (header), "damaged");
%! ## With a byte to spare.
%! packed = fileread (gzip (write_bytes ([here, "y"], ones (1, 60001))){1});
%! write_bytes ([here, "z.img.gz"], packed);
%! assert (read_cube (header), ones (size (A), "single"));
%! packed(end-5) = bitxor (packed(end-5) + 0, 1);
%! write_bytes ([here, "z.img.gz"], packed);
%! refused (@() read_cube (header), "damaged");

## Finding the other file.
%!test
%! [here, gone] = scratch_folder ();
%! header = envi_file ([here, "x y.v1"], cube);
%! rename ([here, "x y.v1.img"], [here, "x y.v1.SPEC"]);
%! write_bytes ([here, "x y.v1.csv"], "a,b");
%! assert (read_cube (header), single (cube));
%! write_bytes ([here, "x y.v1.dat"], blanks (120));
%! refused (@() read_cube (header), "any of");
%! rename (header, [here, "x y.v1.SPEC.HDR"]);
%! assert (read_cube ([here, "x y.v1.SPEC"]), single (cube));
%! refused (@() read_cube ([here, "x y.v1.dat"]), "no header");

## PDS3, with the wavelengths in a table or in an image.
%!test
%! [here, gone] = scratch_folder ();
%! A = single (cube);
%! A(5) = 65535;
%! delete (envi_file ([here, "c"], A, "bil", false, 40));
%! delete (envi_file ([here, "wa"], cat (3, 9, 8, 7) .* single ([1:4, 0] + 100)
%!                    + 1e6 * (1:5 == 5), "bil"));
%! label = @(name, image, lines, other) write_bytes ([here, name], sprintf (
%!   ["PDS_VERSION_ID = PDS3\r\nINSTRUMENT_ID = CRISM /* LINES = 1 */\r\n", ...
%!    "MRO:WAVELENGTH_FILE_NAME = \"%s\"\r\nOBJECT = FILE\r\n", ...
%!    "^IMAGE = %s\r\nRECORD_BYTES = 20\r\nObject = IMAGE\r\n", ...
%!    "LINES = %d\r\n", ...
%!    "LINE_SAMPLES = 5\r\nSAMPLE_TYPE = PC_REAL\r\nSAMPLE_BITS = 32\r\n", ...
%!    "BANDS = 3\r\nBAND_STORAGE_TYPE = LINE_INTERLEAVED\r\n", ...
%!    "BAND_NAME = (\"a, b\",\r\n \"c\", \"d\")\r\nEnd_Object\r\n", ...
%!    "END_OBJECT = FILE\r\nEND\r\n"], other, image, lines));
%! label ("wa.lbl", "wa.img", 1, "");
%! write_bytes ([here, "w.tab"], "1,1, 410.5\r\n1,2, 420\r\n1,3, 430\r\n");
%! A(5) = NaN;
%! for pair = {"W.TAB", [410.5; 420; 430]; "WA.IMG", [9; 8; 7] * 102.5;
%!             "NONE.IMG", []}'
%!   file = label ("c.lbl", "(\"C.IMG\", 3)", 4, pair{1});
%!   [B, meta] = read_cube ([here, "c.img"]);
%!   assert ({B, meta.wavelength, meta.names},
%!           {A, pair{2}, {"a, b"; "c"; "d"}});
%! endfor
%! seed (4);
%! text = fileread (file);
%! for trial = 1:60
%!   damaged = text(1:end - mod (trial, 2) * randi (end));
%!   damaged(randi (end + 1, 1, 2)) = "\"()=\n/*0"(randi (8, 1, 2));
%!   read_or_refused (write_bytes (file, damaged), []);
%! endfor

## Odd names of bands and of files; and no other file comes to harm.
%!test
%! [here, gone] = scratch_folder ();
%! name = "$(touch x) `y` '*[;%s\\n";
%! write_cube ([here, name], cube,
%!             struct ("names", {{"a, {b}\nc", "; d", ""}}));
%! [~, meta] = read_cube ([here, name]);
%! assert (meta.names, {"a; (b) c"; "d"; "unnamed"});
%! assert (listing (here), {name, [name, ".hdr"]});
%! refused (@() write_cube ([here, name, ".dat"], 1), "would replace");
%! write_cube ([folder, "s.img"], cube);
%! write_cube ([folder, "s.img.maps"], 1);
%! assert (read_cube ([folder, "s.img"]), single (cube));
%! refused (@() write_cube ([here, "no/a.img"], 1), "no folder");
%! mkdir ([here, "d.hdr"]);
%! refused (@() write_cube ([here, "d.img"], 1), "folder");
%! assert (listing (here), {name, [name, ".hdr"], "d.hdr"});

## A disk that fills up leaves the old image as it was.
%!testif ; isunix ()
%! [here, gone] = scratch_folder ();
%! write_cube ([here, "a.img"], cube);
%! code = "try, write_cube ('%sa.img', eye (90)); catch, disp (lasterr); end";
%! output = in_new_octave (sprintf (code, here), "trap '' XFSZ; ulimit -f 50;");
%! assert (strfind (output, "is the disk full") > 0);
%! assert ({listing(here), read_cube([here, "a.hdr"])},
%!         {{"a.hdr", "a.img"}, single(cube)});
