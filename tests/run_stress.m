## run_stress (count, part, parts)
##
## The long run, or one PART of so many PARTS.  Of COUNT hard problems, each is
## judged in exact arithmetic, and of as many random ones, in plain Octave and
## by glpk.  Exits with a status that says whether all held.

function run_stress (count, part = 1, parts = 1)

  step = 500;
  failed = 0;
  for first = 1 + (part - 1) * step:parts * step:count
    numbers = first:min (first + step - 1, count);
    [faults, flags] = exact_stress (numbers);
    [failures, agreed, total] = stress (numbers);
    cellfun (@disp, [faults, failures]);
    failed += numel ([faults, failures]);
    printf (["%d to %d: %d faults; hard: %d optimal, %d infeasible, %d that ", ...
             "X cannot hold; random: glpk succeeded on %d of %d\n"],
            numbers([1, end]), numel ([faults, failures]),
            sum (flags' == [1, -2, -4]), agreed, total);
    fflush (stdout);
  endfor
  exit (failed > 0);

endfunction
