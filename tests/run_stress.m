## run_stress (count, part, parts)
##
## The long run, or one PART of so many PARTS.  COUNT hard problems are judged
## in exact arithmetic, and a third as many larger ones in plain Octave and by
## glpk.  A quarter of them is forced along each of the other paths, and
## sparse, tall and small ones are added, and a twentieth as many large ones of
## the kinds that users post.  The exit status says whether all held.

function run_stress (count, part = 1, parts = 1)

  step = 500;
  failed = 0;
  for first = 1 + (part - 1) * step:parts * step:count
    numbers = first:min (first + step - 1, count);
    [faults, flags] = exact_stress (numbers);
    numbers = numbers(mod (numbers, 4) == 0) / 4;
    [failures, agreed, total] = stress (numbers);
    failures = [failures, stress(count + numbers(1:5:end), "MaxIter", 0), ...
                stress(count + numbers(2:5:end), "Rho", 1)];
    for path = {"sparse", "large", "tableau"; 1, 2, 3}
      restorer = on_path (path{1});
      some = first - 1 + (path{2}:4:min (step, count - first));
      failures = [failures, strcat([path{1}, ": "],
                                   [exact_stress(some), ...
                                    stress(numbers(1:5:end))])];
      clear restorer;
    endfor
    failures = [failures, sparse_stress(numbers(1:2:end)), ...
                tall_stress(numbers(1:fix (end / 4))), small_stress(numbers)];
    posted = numbers(mod (numbers, 5) == 0) / 5;
    compared = posted(mod (posted, 7) == 0);
    [large, with_highs] = user_stress (posted, [], compared);
    failures = [failures, large];
    cellfun (@disp, [faults, failures]);
    failed += numel ([faults, failures]);
    printf (["%d to %d: %d faults; hard: %d optimal, %d infeasible, %d ", ...
             "beyond the limits; random: glpk succeeded on %d of %d; ", ...
             "users': HiGHS on %d of %d\n"],
            first, min (first + step - 1, count), numel ([faults, failures]),
            sum (flags' == [1, -2, -4]), agreed, total, with_highs,
            numel (compared));
    fflush (stdout);
  endfor
  exit (failed > 0);

endfunction
