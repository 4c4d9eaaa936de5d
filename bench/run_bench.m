## run_bench (only)
##
## Runs the benchmarks, or those whose names contain ONLY, and prints the tables
## of doc/performance.md.  Run nothing else on the machine meanwhile.

function run_bench (only = "")

  [lp, python] = python_peers ();
  [~, debian] = system ("dpkg-query -W r-cran-quantreg libglpk40");
  [~, modules] = system ([python, " -m pip list 2>&1 | ", ...
                          "grep -iE '^(highspy|clarabel|scipy|scikit-learn)'"]);
  printf ("Octave %s, %d cores, %s kernels\n%s\n%s%sLP peers: %s\n", version (),
          nproc (), __admm_gat__ ("kernels"), version ("-blas"), debian,
          modules, strjoin (lp, ", "));
  if (isempty (cuprite_scene ()))
    disp ("No real data in $ADMM_GAT_DATA: only the synthetic problems run.");
  endif

  for part = {"peers", "release", "iteration", "scaling", "variety", ...
              "sparse", "fits", "maps", "constants", "atmosphere", "files", ...
              "formats"}
    if (isempty (only) || ! isempty (strfind (part{1}, only)))
      feval (["bench_", part{1}]);
    endif
  endfor

endfunction
