## run_tests (only)
##
## Runs the test blocks of inst/ and tests/, or of the files whose names contain
## ONLY, and exits with a status that says whether all passed.

function run_tests (only = "")

  here = fileparts (mfilename ("fullpath"));
  files = glob ({fullfile(here, "..", "inst", "*.m"); fullfile(here, "*.tst")});
  passed = failed = skipped = 0;
  for file = files'
    [~, name] = fileparts (file{1});
    if (! isempty (only) && isempty (strfind (name, only)))
      continue;
    endif
    start = tic ();
    [good, total, ~, ~, lacking, unavailable] = test (file{1}, "quiet", stdout);
    left_out = lacking + unavailable;
    printf ("%-16s %3d of %3d in %5.1f s%s\n", name, good, total, toc (start),
            merge (left_out > 0, sprintf (", %d skipped", left_out), ""));
    passed += good;
    ## A file without any test has most likely failed to be read.
    failed += total - good + (total + left_out == 0);
    skipped += left_out;
  endfor
  if (skipped > 0)
    disp (["The skipped tests need the real data in $ADMM_GAT_DATA ", ...
           "(see doc/data.md), R's quantreg or the parallel package."]);
  endif
  printf ("%d passed, %d failed%s\n", passed, failed,
          merge (skipped > 0, sprintf (", %d skipped", skipped), ""));
  exit (failed > 0 || passed == 0);

endfunction
