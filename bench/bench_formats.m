## bench_formats ()
##
## The time of read_cube beside GDAL's own, and of libraries of many files.

function bench_formats ()

  [folder, remover] = scratch_folder ();
  [~, text] = system (sprintf ("/usr/bin/python3 '%s' '%s'",
                               file_in_loadpath ("formats.py"), folder));
  print_table ("Reading 400 by 620 by 285", "File", "Seconds", "Over GDAL's");
  for row = reshape (ostrsplit (text, " \n", true), 2, [])
    seconds = fastest (@() read_cube ([folder, row{1}]));
    printf ("| %s | %.2f | %.1f |\n", row{1}, seconds,
            seconds / str2double (row{2}));
  endfor

  print_table ("A library of 3000 files", "Like", "Grids", "Seconds");
  for kind = {"ECOSTRESS", 200, @like_ecostress; "splib07", 3, @like_splib07}'
    [folder, remover] = scratch_folder ();
    for k = 1:3000
      kind{3} (folder, k, mod (k, kind{2}));
    endfor
    start = tic ();
    assert (columns (read_library (folder)), 3000);
    printf ("| %s | %d | %.0f |\n", kind{1:2}, toc (start));
  endfor

endfunction

function like_ecostress (folder, k, grid)
  x = logspace (log10 (0.4 + grid / 1e3), 1.15, 2200 + grid);
  write_bytes (sprintf ("%s%d.spectrum.txt", folder, k),
               ["Name: Talc\n", sprintf("Fact %d: none\n", 1:16), ...
                "X Units: Wavelength (micrometers)\nY Units: Reflectance ", ...
                "(percent)\nAdditional Information: none\n\n", ...
                sprintf("%8.4f\t%8.4f\n", [x; 50 + 20 * sin(k * x / 300)])]);
endfunction

function like_splib07 (folder, k, grid)
  x = {linspace(0.35, 2.5, 2151), linspace(0.2, 3, 480), ...
       logspace(0, 2.3, 4595)}{grid + 1};
  record = @(title, values) [" s Record=1: ", title, ...
                             sprintf("\n%15.7e", values)];
  write_bytes (sprintf ("%sWavelengths%d.txt", folder, grid),
               record ("Wavelengths", x));
  write_bytes (sprintf ("%s%d.txt", folder, k),
               record ("Talc", 0.5 + 0.2 * sin (k * x / 300)));
endfunction
