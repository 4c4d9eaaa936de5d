## [failures, flags] = exact_stress (numbers)
##
## Solves the hard problems with these numbers, and has the oracle judge them.
## Each is solved with the defaults, then in one other way, and mostly also
## with inequalities or with many costs.  FAILURES has a
## line for each that failed, and FLAGS are those with default options.

function [failures, flags] = exact_stress (numbers)

  failures = {};
  flags = [];
  for number = numbers
    [p, family] = hard_problem (number);
    way = "defaults";
    try
      [X, info] = solve_problem (p);
      flags = [flags, info.exitflag];
      check_promise (p, X, info);
      others = {"Polish", false; "MaxIter", 0; "WarmStart", info; "Tol", 0;
                "Rho", 1};
      [way, value] = others{mod(number, 5) + 1,:};
      if (strcmp (way, "WarmStart"))
        p.H(randi (end)) = NaN;
      endif
      [X, info] = solve_problem (p, way, value);
      ## ADMM alone need not converge, nor can a gap of 0 always be proved.
      check_promise (p, X, info, merge (strcmp (way, "Tol"), 0, []),
                     ! any (strcmp (way, {"Polish", "Tol"})));
      way = {"with_inequalities", "with_many_costs", ""}{mod(number, 3) + 1};
      if (! isempty (way))
        p = feval (way, p);
        [X, info] = solve_problem (p);
        flags = [flags, info.exitflag];
        check_promise (p, X, info);
      endif
    catch problem;
      failures{end+1} = sprintf ("problem %d (%s, %s, %d-by-%d, %s): %s",
                                 number, family, p.solver, size (p.G), way,
                                 problem.message);
    end_try_catch
  endfor

endfunction
