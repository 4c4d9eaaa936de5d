## SPDX-License-Identifier: GPL-3.0-or-later

## print_fit (job, fit)
##
## Prints a table for each quantile of a FIT from quantile_fit.

function print_fit (job, fit)

  ## A letter may take several bytes.
  letters = cellfun (@(name) nnz (name < 128 | name >= 192), job.names);
  width = max (letters) + 2;
  level = sprintf ("%g%%", 100 * (1 - job.alpha));
  titles = {"estimate", "std. error", ["lower ", level], ["upper ", level], ...
            "p"};
  shown = 1:merge (strcmp (job.errors, "none"), 1, 5);
  for k = 1:numel (fit.quantile)
    printf ("Quantile %g, R1 %.3f\n%s%s\n", fit.quantile(k), fit.r1(k),
            blanks (width), sprintf ("%13s", titles{shown}));
    table = [fit.coefficients(:,k), fit.se(:,k), fit.lower(:,k), ...
             fit.upper(:,k), fit.p(:,k)];
    for j = 1:rows (table)
      printf ("  %s%s%s\n", job.names{j}, blanks (width - 2 - letters(j)),
              sprintf ("%13.*g", [5, 4, 5, 5, 2; table(j,:)](:,shown)));
    endfor
  endfor

  method = job.errors;
  if (strcmp (method, "bootstrap"))
    units = merge (isempty (job.cluster), "rows",
                   sprintf ("%d clusters", max (job.cluster)));
    method = sprintf ("bootstrap of %s, %d times", units, job.replicates);
  endif
  printf ("Standard errors: %s; %s\n", method, fit.message);

endfunction
