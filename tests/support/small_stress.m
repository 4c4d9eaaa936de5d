## [failures, quick] = small_stress (numbers)
##
## Solves these small_problems, and judges them in exact arithmetic.  QUICK is
## the share of their columns that needed no ADMM.

function [failures, quick] = small_stress (numbers)

  failures = {};
  iterations = [];
  for number = numbers
    p = small_problem (number);
    try
      [X, info] = solve_problem (p);
      iterations = [iterations, info.iterations];
      check_promise (p, X, info);
    catch problem;
      failures{end+1} = sprintf ("small problem %d: %s", number,
                                 problem.message);
    end_try_catch
  endfor
  quick = mean (iterations == 0);

endfunction
