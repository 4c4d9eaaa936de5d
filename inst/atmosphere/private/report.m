## SPDX-License-Identifier: GPL-3.0-or-later

## message = report (job, found, replaced, written, outputs)
##
## The message of correct_atmosphere, which it also announces.

function message = report (job, found, replaced, written, outputs)

  counts = __cube__.count_flags (found.exitflag);
  used = ! isnan (found.transmission);
  values = sum (found.exitflag == 1, 1) * sum (used, 1)';
  parts = {sprintf("corrected %d of %d columns, on %d of %d bands",
                   nnz (any (used, 1)), columns (used), nnz (any (used, 2)),
                   rows (used)), ...
           __admm_gat_summary__(counts, 0), ...
           sprintf("replaced %.1f%% of the values",
                   100 * replaced / max (values, 1))};
  warnings = __scene__.usual_warnings (job.scene.warnings, counts);
  if (isempty (job.candidates))
    parts{end+1} = ["without candidates, only the narrow part of the ", ...
                    "transmission was removed"];
    warnings(:,end+1) = {"assumed"; parts{end}};
  endif
  parts = [parts, job.notes];
  if (! isempty (job.output))
    parts{end+1} = [merge(written, "wrote ", "did not write "), job.output];
  endif
  message = strjoin (parts, "; ");
  __scene__.announce (job, message, warnings, outputs);

endfunction
