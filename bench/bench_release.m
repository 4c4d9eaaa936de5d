## bench_release ()
##
## How many times faster this code is than release 0.3.0, which is built from
## the history of the repository.

function bench_release ()

  old = fullfile (pwd (), "build", "0.3.0");
  [status, output] = system (sprintf (
    "mkdir -p '%s' && git archive 8b23d06 | tar -xC '%s' && make -C '%s' 2>&1",
    old, old, old));
  assert (status == 0, "%s", output);

  print_table ("Times faster than release 0.3.0", "Problem", "As it is",
               "Shuffled");
  for name = {"cuprite", "background", "jasper", "lad_batch", "lad_tiny", ...
              "lad_tall", "bp"}
    p = reference_problem (name{1});
    if (! isempty (p))
      shuffled = setfield (p, "H", p.H(:,randperm (end)));
      printf ("| %s | %.2f | %.2f |\n", name{1}, gain (old, p),
              gain (old, shuffled));
    endif
  endfor

  print_table ("The same, on other problems", "Problem", "Times faster");
  row = @(name, p) printf ("| %s | %.2f |\n", name, gain (old, p));
  [quantiles, replicates] = many_fits ();
  row ("99 quantiles", quantiles);
  row ("200 replicates", replicates);

endfunction

## The two take turns, each in an Octave of its own.
function ratio = gain (old, p)
  [folder, remover] = scratch_folder ();
  save ("-binary", [folder, "p"], "p");
  paths = {"", sprintf("addpath ('%s/inst', '%s/build/oct');", old, old)};
  for turn = 3:-1:1
    for k = 1:2
      code = sprintf ("%s load ('%sp'); disp (time_ours (p))", paths{k},
                      folder);
      seconds(turn,k) = str2double (in_new_octave (code));
    endfor
  endfor
  ratio = min (seconds(:,2)) / min (seconds(:,1));
endfunction
