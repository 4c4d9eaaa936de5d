## bench_release ()
##
## How many times faster this code is than release 0.1.0, which is built from
## the history of the repository.

function bench_release ()

  old = fullfile (pwd (), "build", "0.1.0");
  [status, output] = system (sprintf (
    "mkdir -p '%s' && git archive 5c279e1 | tar -xC '%s' && make -C '%s' 2>&1",
    old, old, old));
  assert (status == 0, "%s", output);

  print_table ("Times faster than release 0.1.0", "Problem", "As it is",
               "Shuffled", "With AVX2 alone");
  for name = {"cuprite", "background", "jasper", "lad_batch", "lad_tiny", ...
              "lad_tall", "bp"}
    p = reference_problem (name{1});
    if (! isempty (p))
      shuffled = setfield (p, "H", p.H(:,randperm (end)));
      printf ("| %s | %.2f | %.2f | %.2f |\n", name{1}, gain (old, p),
              gain (old, shuffled), gain (old, p, "ADMM_GAT_KERNELS=avx2"));
    endif
  endfor

  print_table ("The same, on other problems", "Problem", "Times faster");
  row = @(name, p) printf ("| %s | %.2f |\n", name, gain (old, p));
  for entry = {"cuprite", "cuprite", "background", "jasper"; 0, 1, 1, 1}
    [name, lambda] = entry{:};
    p = reference_problem (name);
    if (! isempty (p))
      p.lambda = lambda * (p.lambda > 0 | isscalar (p.lambda));
      row (sprintf ("%s, lambda %g", name, lambda), p);
    endif
  endfor
  [quantiles, replicates] = many_fits ();
  row ("99 quantiles", quantiles);
  replicates.H = {replicates.H, repmat(replicates.H, 1, 200)};
  row ("200 replicates", replicates);

endfunction

## The two take turns, each in an Octave of its own.  Where p.H is a cell, its
## second H is for the OLD release.
function ratio = gain (old, p, prefix = "")
  [folder, remover] = scratch_folder ();
  save ("-binary", [folder, "p"], "p");
  paths = {"", sprintf("addpath ('%s/inst', '%s/build/oct');", old, old)};
  for turn = 3:-1:1
    for k = 1:2
      seconds(turn,k) = str2double (in_new_octave (sprintf (
        ["%s load ('%sp'); if (iscell (p.H)), p.H = p.H{%d}; end; ", ...
         "printf ('%%g', time_ours (p) * columns (p.H))"], paths{k}, folder, k),
                                                   prefix));
    endfor
  endfor
  ratio = min (seconds(:,2)) / min (seconds(:,1));
endfunction
