## run_stress (count)
##
## The long run: solves and checks COUNT random problems, and exits with a
## status that says whether all held.

function run_stress (count)

  failed = agreed = total = 0;
  for first = 1:1000:count
    [failures, confirmed, solved] = stress (first:min (first + 999, count));
    cellfun (@disp, failures);
    failed += numel (failures);
    agreed += confirmed;
    total += solved;
    printf ("%d problems: %d faults; glpk succeeded on %d of %d columns\n",
            min (first + 999, count), failed, agreed, total);
  endfor
  exit (failed > 0);

endfunction
