## [failures, agreed, total] = stress (numbers, option, value, ...)
##
## Solves and checks the random problems with these numbers.  FAILURES has a
## line for each that failed.  glpk confirmed AGREED of the TOTAL columns.  Only
## exact arithmetic can tell whether a flag -4 is right.

function [failures, agreed, total] = stress (numbers, varargin)

  failures = {};
  agreed = 0;
  total = 0;
  for number = numbers
    [p, family] = random_problem (number);
    try
      [X, info] = solve_problem (p, varargin{:});
      total += columns (X);
      if (! any (info.exitflag == -4))
        agreed += check_solution (p, X, info);
      elseif (exist ("exact_optimum"))
        check_promise (p, X, info);
      endif
    catch problem;
      failures{end+1} = sprintf ("problem %d (%s, %s, %d-by-%d): %s", number,
                                 family, p.solver, size (p.G), problem.message);
    end_try_catch
  endfor

endfunction
