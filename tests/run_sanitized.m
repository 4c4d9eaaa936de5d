## run_sanitized (count)
##
## Solves the first COUNT problems in every way, for the sanitizers to
## watch.  The answers are left to run_stress, whose checks are slow under them.

function run_sanitized (count)

  for number = 1:count
    if (mod (number, 42) == 8)
      p = tall_problem (ceil (number / 42));
    elseif (mod (number, 22) == 4)
      p = user_problem (ceil (number / 22), 1000);
    elseif (mod (number, 12) == 1)
      p = sparse_problem (ceil (number / 2),
                          merge (mod (number, 5) == 0, 3000, 600));
    elseif (mod (number, 10) == 6)
      p = small_problem (ceil (number / 10));
    elseif (mod (number, 2) == 1)
      p = hard_problem (ceil (number / 2));
    else
      p = random_problem (number / 2);
    endif
    if (mod (number, 6) == 3)
      p = with_inequalities (p);
    endif
    setenv ("ADMM_GAT_PATH", merge (issparse (p.G), "sparse-only",
                                    {"", "", "", "", "tableau", "large", ...
                                     "sparse"}{mod(number, 7) + 1}));
    [~, info] = solve_problem (p);
    assert (all (info.exitflag != 0), "problem %d", number);
    if (mod (number, 5) == 0)
      [~, alone] = solve_problem (p, "Polish", false, "MaxIter", 30,
                                  "History", true);
      solve_problem (p, "WarmStart", alone);
      solve_problem (p, "WarmStart", info);
    endif
  endfor
  printf ("%d problems ran clean under the sanitizers\n", count);

endfunction
