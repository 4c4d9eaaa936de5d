## failures = tall_stress (numbers)
##
## Solves the tall problems with these numbers, and proves them in plain Octave.
## FAILURES has a line for each that failed.

function failures = tall_stress (numbers)

  failures = {};
  for number = numbers
    [p, family] = tall_problem (number);
    try
      [X, info] = solve_problem (p);
      check_solution (p, X, info, false);
    catch problem;
      failures{end+1} = sprintf ("tall problem %d (%s): %s", number, family,
                                 problem.message);
    end_try_catch
  endfor

endfunction
