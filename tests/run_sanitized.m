## run_sanitized (count)
##
## Solves the first COUNT random problems in every way, for the sanitizers to
## watch.  The answers are left to run_stress, whose checks are slow under them.

function run_sanitized (count)

  for number = 1:count
    p = random_problem (number);
    [~, info] = solve_problem (p);
    assert (all (ismember (info.exitflag, [1, -2, -3])), "problem %d", number);
    if (mod (number, 5) == 0)
      [~, alone] = solve_problem (p, "Polish", false, "MaxIter", 30,
                                  "History", true);
      solve_problem (p, "WarmStart", alone);
      solve_problem (p, "WarmStart", info);
    endif
  endfor
  printf ("%d problems ran clean under the sanitizers\n", count);

endfunction
