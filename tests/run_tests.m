## run_tests (file)
##
## Runs the test blocks of one file, and prints the line that tests/run adds up.

function run_tests (file)

  seed (0);
  start = tic ();
  log = tempname ();
  [good, total, ~, ~, lacking, unavailable] = ...
    test (make_absolute_filename (file), "quiet", log);
  skipped = lacking + unavailable;
  ## A file without any test has most likely failed to be read.
  failed = total - good + (total + skipped == 0);
  if (failed > 0)
    puts (fileread (log));
  endif
  delete (log);
  printf ("%-30s %5.1f s %4d passed, %d failed, %d skipped\n", file,
          toc (start), good, failed, skipped);

endfunction
