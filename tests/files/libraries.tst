## read_library on files that the tests make, and resample_spectra.

%!function [spectra, meta] = from_text (text)
%!  [folder, remover] = scratch_folder ();
%!  [spectra, meta] = read_library (write_bytes ([folder, "a.csv"], text));
%!endfunction

%!function text = joined (cells, separator)
%!  text = sprintf ([repmat(["%s", separator], 1, columns (cells) - 1), "%s\n"],
%!                  cells'{:});
%!endfunction

%!shared cells, spectra, wavelength, names
%! cells = {"Wavelength", "Quartz", "Grün", "Mica"; "400", "0.5", "0.25", ...
%!          "1250";
%!          "410.5", "0.125", "NaN", "1e-3"; "1000", "-0.5", "1.125", "0"};
%! [wavelength, names] = deal ([400; 410.5; 1000], cells(1,2:end)');
%! spectra = str2double (cells(2:end,2:end));

## Each way of saving a table gives what the clean one gives.
%!test
%! for table = {cells, cells'}
%!   text = joined (table{1}, ",");
%!   european = strrep (joined (table{1}, ";"), ".", ",");
%!   coded = @(name) char (unicode2native (text, name));
%!   for variant = {text, european, joined(table{1}, "\t"), ...
%!                  joined(table{1}, "   "), joined(table{1}, " , "), ...
%!                  strrep(european, ";", "\t"), ["sep=;\n", european], ...
%!                  strrep(strrep (european, "1000", "1.000"), "1250",
%!                         "1 250"), ...
%!                  strrep(text, "1250", '"1,250.0"'), ...
%!                  strrep(text, "0.25", "25%"), strrep(text, "NaN", ""), ...
%!                  strrep(text, "NaN", "#N/A"), ...
%!                  strrep(text, "\n", ",,\r\n"), ...
%!                  strrep(text, "\n", "\r"), strrep(text, "\n", "\n\n"), ...
%!                  joined(strcat ('"', table{1}, '"'), ","), text(1:end-1), ...
%!                  ["Survey of 2024\n", text, ",,,\nEnd\n"], ...
%!                  ["Spectra,,,\n,,,\n", text], ["# a, b\n# ", text], ...
%!                  ["Site 4, 2024\n", text], ["\357\273\277", text], ...
%!                  coded("latin1"), coded("UTF-16"), coded("UTF-16LE")}
%!     [A, meta] = from_text (variant{1});
%!     assert (isequaln ({A, meta.wavelength, meta.names},
%!                       {spectra, wavelength, names}), variant{1});
%!   endfor
%! endfor

%!test
%! for expected = {"n,name,use,400 nm,500nm\n7,a,,1,2\n8,\"b,\"\"c\",x,3,4", ...
%!                 [1, 3; 2, 4], [400; 500], {"a"; "b,\"c"};
%!                 "name,450 nm,550 nm\na,.04,.12\nb,.11,.18", ...
%!                 [4, 11; 12, 18] / 100, [450; 550], {"a"; "b"};
%!                 "band,wavelength (um),fwhm,a\n1,.5,.01,7\n2,.4,.01,8", ...
%!                 [7; 8], [500; 400], {"a"};
%!                 "\"nm\" \"a\"\n\"1\" 400 7\n\"2\" 500 8", [7; 8], ...
%!                 [400; 500], {"a"};
%!                 "a,nm,b\n.1,400,2\n.3,500,4", [0.1, 2; 0.3, 4], ...
%!                 [400; 500], {"a"; "b"};
%!                 "a,b\n.1,.2\n.2,.5\n.3,.4", [1, 2; 2, 5; 3, 4] / 10, [], ...
%!                 {"a"; "b"};
%!                 "id,400,500\nNM a,.1,.2\nb,.2,.3", [1, 2; 2, 3] / 10, ...
%!                 [400; 500], {"NM a"; "b"};
%!                 "1/cm,a,a_sd\n4e3,1,2\n2e3,3,4", [1; 3], ...
%!                 [2500; 5000], {"a"};
%!                 "a,b\n400,1,2\n500,3,4", [1, 2; 3, 4], [400; 500], ...
%!                 {"a"; "b"};
%!                 "400 0.1 0.7\n500 0.3 0.2\n", [0.1, 0.7; 0.3, 0.2], ...
%!                 [400; 500], {"material 1"; "material 2"};
%!                 "a,b\n0.3,0.1\n0.1,0.5\n0.2,0.2", ...
%!                 [3, 1; 1, 5; 2, 2] / 10, [], ...
%!                 {"a"; "b"};
%!                 ["Name: Tuff\nX Units: Wavenumber (cm-1)\n", ...
%!                  "Y Units: Reflectance (percent)\nValues: 2\n\n", ...
%!                  "4000 50\n2000 25\n"], [0.5; 0.25], [2500; 5000], {"Tuff"}}'
%!   [A, meta] = from_text (expected{1});
%!   assert ({A, meta.wavelength, meta.names}, expected(2:end)');
%! endfor

%!test
%! text = joined (cells, ",");
%! for pair = {strrep(text, "0.125", "O.125"), "line 3 has \"O.125\"";
%!             strrep(text, "410.5", "41O"), "line 3";
%!             strrep(text, "400", "ca. 400"), "line 2";
%!             strrep(text, "400", ""), "line 2";
%!             text(1:end-5), "line 4 .* cut short";
%!             strrep(joined (cells, " "), "NaN", ""), "line 3 has 3 cells";
%!             strrep(joined (cells', ","), "Mica", "Mica,2"), "line 4";
%!             "nm;a\n400;1,250\n500;2,500", "decimals or thousands";
%!             "name,nm,value\na,400,1\na,500,2\nb,400,3\nb,500,4", "than once";
%!             "nm;a\n900;1\n1.000;2", "decimals or thousands";
%!             "nm,a,nm,b\n400,1,900,2\n500,3,950,4", "several sets";
%!             "nm,a, dry,b\n400,1,2\n500,3,4\n", "4 titles for 3";
%!             "nm,a,b\n400,0,1,0,2\n500,0,3,0,4\n", "3 titles for 5";
%!             "wavelength,fwhm\n400,9\n410,9", "no spectrum";
%!             "0.3,0.1,0.2\n0.1,0.5,0.2\n0.2,0.2,0.1", "rows or columns";
%!             "", "is empty"; "a,b\nc,d", "no table"; "PK\3\4", "Excel"}'
%!   refused (@() from_text (pair{1}), pair{2});
%! endfor

## No damage gives a strange error.
%!test
%! seed (1);
%! for trial = 1:150
%!   text = joined (merge (rand () < 0.5, cells, cells'), ",; "(randi (3)));
%!   count = randi (6);
%!   text(randi (end, 1, count)) = ",;\"\n .-a0\377"(randi (10, 1, count));
%!   text = text(1:end - (rand () < 0.3) * randi (end));
%!   try
%!     [A, meta] = from_text (text);
%!   catch problem;
%!     assert (strncmp (problem.identifier, "admm_gat:", 9), "%s\n%s",
%!             problem.message, text);
%!     continue;
%!   end_try_catch
%!   assert (size (A), [numel(meta.good), numel(meta.names)]);
%! endfor

## ENVI, with fill and entries that are no spectra; and a record of the USGS's.
%!test
%! [folder, remover] = scratch_folder ();
%! micrometres = linspace (0.4, 2.5, 30)';
%! A = [micrometres, rand(30, 3)];
%! A(4:5,2) = [-1.23e34, -2e25];
%! file = [folder, "a.sli"];
%! write_library (file, A, micrometres, {"x", "a", "error bars to a", "a"});
%! [B, meta] = read_library (file);
%! A(4:5,2) = NaN;
%! assert ({B, meta.wavelength, meta.names},
%!         {A(:,[2, 4]), 1e3 * micrometres, {"a"; "a"}}, -1e-7);
%! write_library (file, A, micrometres, {"x", "a, b", "c", "d"});
%! refused (@() read_library (file), "5 \"spectra names\" for 4");
%! refused (@() read_library (envi_file ([folder, "b"], ones (2, 2, 3))),
%!          "no library");
%! write_bytes ([folder, "Wavelengths.txt"],
%!              " s Record=1: Wavelengths\n1\n3\n");
%! [B, meta] = read_library (write_bytes ([folder, "c.txt"],
%!                                        "Record=9: Talc\n 5e-001\n-1.23e34"));
%! assert ({B, meta.wavelength, meta.names},
%!         {[0.5; NaN], [1e3; 3e3], {"Talc"}});

## Resampling is the integral that a fine sum gives, in any order.
%!test
%! seed (2);
%! for trial = 1:10
%!   x = 400 + cumsum (1 + 2 * rand (200, 1));
%!   Y = rand (200, 3);
%!   [centre, fwhm] = deal (500 + 200 * rand (5, 1), 1 + 20 * rand (5, 1));
%!   fine = (x(1):0.005:x(end))';
%!   response = 0.5 .^ ((2 * (fine' - centre) ./ fwhm) .^ 2);
%!   order = [randperm(200), 1:9];
%!   assert (resample_spectra (Y(order,:), x(order) / 1e3, centre, fwhm),
%!           response * interp1 (x, Y, fine) ./ sum (response, 2), 1e-5);
%! endfor

## Nothing is made up beyond the ends, in a hole or in a gap.
%!test
%! x = [400:500, 600:700]';
%! Y = [x, x];
%! Y(x == 450,2) = NaN;
%! centre = [399; 401; 430; 450; 550; 650; 701];
%! assert (resample_spectra (Y, x, centre, 8),
%!         [NaN(2); 430, 430; 450, NaN; NaN, NaN; 650, 650; NaN, NaN], 1e-6);
%! assert (resample_spectra (Y, x, x), Y);
%! assert (resample_spectra (7, 500, [500, 501]), [7; NaN]);
%! assert (size (resample_spectra (Y, x, [])), [0, 2]);

## A folder, a pattern and a list, on three grids.  Straight lines stay exact.
%!test
%! [folder, remover] = scratch_folder ();
%! mkdir ([folder, "in"]);
%! grids = {400:100:900, 1200:-20:600, 450:100:950};
%! files = strcat (folder, {"a.spectrum.txt", "in/b.spectrum.txt", "in/c.csv"});
%! for k = 1:2
%!   write_bytes (files{k},
%!                [sprintf("Name: m%d\nX Units: Wavelength (micrometers)\n",
%!                         k), "Y Units: Reflectance ", ...
%!                 "(percent)\nAdditional Information: none\n\n", ...
%!                 sprintf("%g\t%g\n", [grids{k} / 1e3; k * grids{k} / 50])]);
%! endfor
%! write_bytes (files{3},
%!              ["nm,m3\n", sprintf("%g,%g\n", [1; 3 / 5e3] * grids{3})]);
%! write_bytes ([folder, "a.ancillary.txt"], "SiO2 50\nMgO 7\n");
%! for given = {folder, files, {[folder, "*.txt"], [folder, "i?"]}}
%!   [A, meta] = read_library (given{1});
%!   nm = meta.wavelength;
%!   assert (meta.names, {"m1"; "m2"; "m3"});
%!   assert (issorted (nm) && max (diff (nm(nm >= 600))) <= 30 + 1e-9);
%!   inside = nm >= [400, 600, 450] - 1e-9 & nm <= [900, 1200, 950] + 1e-9;
%!   assert (A, merge (inside, nm * (1:3) / 5e3, NaN), 1e-12);
%! endfor
%! [~, info] = map_materials (reshape (0.1 + (1:30) / 100, 1, 1, []), files,
%!                            "Wavelength", 600:10:890, "Materials", "m2");
%! assert (info.names, {"m2"});
%! notes = write_bytes ([folder, "notes.txt"], "Nothing here\n");
%! fail ("read_library (folder);", "warning",
%!       "left out 1 of the files.*notes.txt");
%! refused (@() read_library ([files, {notes}]), "notes.txt");
%! refused (@() read_library ([folder, "*.sli"]), "no file");
%! refused (@() read_library ({files{1}, ...
%!                             write_bytes([folder, "x.csv"],
%!                                         "a,b\n.1,.2\n.5,.1\n.2,.4\n")}),
%!          "x.csv: it has no wavelengths");

## splib07 and ECOSTRESS as they are unzipped.  The quick reader of the second
## gives what that of any table does.
%!testif ; isfolder ([getenv("ADMM_GAT_DATA"), "/files/splib07"])
%! data = [getenv("ADMM_GAT_DATA"), "/files/"];
%! [A, meta] = read_library ([data, "splib07"]);
%! [B, own] = read_library (glob ([data, "splib07/*/ChapterB*/*"]));
%! assert (strtok (meta.names), {"Material"; "MaterialD"});
%! assert (interp1 (meta.wavelength, A(:,1), own.wavelength(3)), B(3), 0.01);
%! assert (columns (read_library ([data, "usgs-ascii"])), 2);
%! assert (columns (read_library ([data, "ecostress"])), 4);
%! for file = glob (strcat (data, {"ecostress/*", "aster-ascii/*"}))'
%!   [A, meta] = read_library (file{1});
%!   [B, own] = from_text (["Slow: yes\n", fileread(file{1})]);
%!   assert ({A, meta.wavelength, meta.names}, {B, own.wavelength, own.names});
%! endfor

## A table takes at most ten times its size in memory.
%!testif ; isfile ("/proc/self/status")
%! [folder, remover] = scratch_folder ();
%! text = sprintf (["%d", repmat(",%.4f", 1, 1000), "\n"], [350:2500; ...
%!                                                          rand(1000, 2151)]);
%! code = sprintf (["read_library ('%s'); before = getrusage ().maxrss; ", ...
%!                  "read_library ('%s'); disp (getrusage ().maxrss - before)"],
%!                 write_bytes ([folder, "a.csv"], joined (cells, ",")),
%!                 write_bytes ([folder, "b.csv"], text));
%! assert (1024 * str2double (in_new_octave (code)) < 10 * numel (text));

%!test
%! [folder, remover] = scratch_folder ();
%! mkdir ([folder, "x [1]"]);
%! write_bytes ([folder, "x [1]/oak.csv"],
%!              "nm,Reflectance\n400,0.1\n500,0.2\n");
%! write_bytes ([folder, "x [1]/ash.csv"],
%!              "nm,Reflectance (%)\n400,30\n500,40\n");
%! fail ("[~, meta] = read_library ([folder, 'x [1]/*.csv']);", "warning",
%!       "1 of the library's 2 .* percent");
%! assert (meta.names, {"ash"; "oak"});
