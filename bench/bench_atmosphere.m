## bench_atmosphere ()
##
## The error that correct_atmosphere leaves, beside that of dividing by the mean
## candidate, and its time beside that of unmix_cube with Background.

function bench_atmosphere ()

  print_table ("RMS error of the logarithm, in percent", "Lines", "As it comes",
               "Over the mean candidate", "corrected", "info.model",
               "Seconds a column", "Time over unmix_cube's");
  usgs = real_data ("USGS_1995_Library");
  for lines = [30, 480]
    figures = 0;
    draws = 101:105;
    for draw = draws
      scene = martian_scene (lines, 4, draw);
      library = scene.library;
      if (! isempty (usgs))
        lab = sortrows (usgs.datalib);
        library = [library, interp1(1e3 * lab(:,1), lab(:,4:end),
                                    scene.library_wavelength)];
      endif
      [corrected, info] = correct_atmosphere (scene.cube, library,
                                              scene.candidates, "Wavelength",
                                              scene.wavelength,
                                              "LibraryWavelength",
                                              scene.library_wavelength);
      w = scene.wavelength(:,1);
      [~, plain] = unmix_cube (scene.cube,
                               interp1 (scene.library_wavelength, library, w),
                               "Background", w);
      divided = scene.cube ./ permute (mean (scene.candidates, 2), [2, 3, 1]);
      errors = cellfun (@(cube) log_error (cube, scene.truth),
                        {scene.cube, divided, corrected, info.model});
      figures += [errors, info.time / 4, info.time / plain.time];
    endfor
    printf ("| %d |%s\n", lines, sprintf (" %.2f |", figures / numel (draws)));
  endfor

endfunction
