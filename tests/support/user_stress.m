## [failures, agreed] = user_stress (numbers, m, with_highs)
##
## Solves the user_problems with these numbers and about M rows, with no tableau
## to fall back on, and checks each in exact arithmetic.  Those numbers that are
## also in WITH_HIGHS are given to HiGHS, whose X may not be better.  FAILURES
## has a line for each that failed, and AGREED counts those on which HiGHS came
## to our objective.

function [failures, agreed] = user_stress (numbers, m = [], with_highs = [])
  failures = {};
  agreed = 0;
  restorer = on_path ("sparse-only");
  for number = numbers
    [p, family] = user_problem (number, m);
    try
      [X, info] = solve_problem (p);
      [f, R] = check_exactly (p, X, info);
      if (ismember (number, with_highs))
        agreed += highs_agrees (column_of (p, 1, @sparse), f, R, info.dual);
      endif
    catch problem;
      failures{end+1} = sprintf ("user problem %d (%s, %d-by-%d): %s", number,
                                 family, size (p.G), problem.message);
    end_try_catch
  endfor
endfunction

## HiGHS misses constraints by its tolerance, and y tells what that can gain.
function agrees = highs_agrees (c, f, R, y)
  x = highs_solution (c, 3);
  agrees = false;
  if (! isempty (x))
    [theirs, r] = exact_objective (c, x);
    missed = c.exact & ! (c.one_sided & r > 0);
    allowed = 1e-8 * f + R + abs (y .* missed)' * abs (r);
    assert (theirs >= f - allowed, "HiGHS has %.12g, below %.12g", theirs, f);
    agrees = abs (theirs - f) <= 1e-6 * f + R;
  endif
endfunction
