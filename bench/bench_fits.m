## bench_fits ()
##
## Many fits of one data set, beside quantreg; and how often the intervals of
## quantile_fit hold the truth.

function bench_fits ()

  [p, replicates] = many_fits ();
  [folder, remover] = scratch_folder ();
  file = write_bytes ([folder, "data"],
                      typecast ([size(p.G)'; p.G(:); p.H], "uint8"));
  [~, text] = system (sprintf ("Rscript '%s/fits.R' '%s'",
                               fileparts (mfilename ("fullpath")), file));
  theirs = sscanf (text, "%f");

  print_table ("Many fits of 50000 by 20: seconds", "Fits", "Ours", "quantreg");
  printf ("| 99 quantiles | %.3g | rq.fit.ppro %.3g, rq.fit.qfnb %.3g |\n",
          time_ours (p), theirs(1:2));
  printf ("| 200 replicates | %.3g | boot.rq %.3g |\n",
          time_ours (replicates), theirs(3));

  print_table ("Coverage of 95% intervals, in 1000 samples of 600 rows",
               "Errors", "Intercept", "Slope");
  for errors = {"sandwich", "kernel", "bootstrap", "clusters"}
    printf ("| %s | %.1f%% | %.1f%% |\n", errors{1},
            100 * coverage (errors{1}, 1000, 5000));
  endfor

endfunction
