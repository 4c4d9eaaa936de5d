## failures = sparse_stress (numbers)
##
## Solves the sparse problems with these numbers by the interior point method
## alone.  Small ones are judged by the oracle or by glpk, and larger ones by
## their proof in plain Octave.  FAILURES has a line for each that failed.

function failures = sparse_stress (numbers)

  failures = {};
  restorer = on_path ("sparse-only");
  for number = numbers
    ## Only the largest have their factors made in halves.
    n = merge (mod (number, 125) == 0, 2500,
               [14, 40, 400](mod (number, 3) + 1));
    [p, family] = sparse_problem (number, n);
    try
      [X, info] = solve_problem (p);
      if (n == 14 && exist ("exact_optimum"))
        check_promise (p, X, info);
      else
        check_solution (p, X, info, n <= 40);
      endif
    catch problem;
      failures{end+1} = sprintf ("sparse problem %d (%s, %d-by-%d): %s", number,
                                 family, size (p.G), problem.message);
    end_try_catch
  endfor

endfunction
