## SPDX-License-Identifier: GPL-3.0-or-later

## printed = announce (job, message, warnings, outputs)
##
## Prints the MESSAGE of a job, or gives its WARNINGS, as Display says.  Those
## have a column each: the end of an identifier, and a text.  A caller who takes
## no info, by the number of OUTPUTS, cannot read the message there.

function printed = announce (job, message, warnings, outputs)
  printed = (any (strcmp (job.display, {"final", "iter"}))
             || (strcmp (job.display, "notify") && outputs == 0
                 && ! isempty (job.output)));
  if (printed)
    printf ("%s: %s\n", job.caller, message);
  elseif (strcmp (job.display, "notify") && outputs < 2)
    for pair = warnings
      warning (["admm_gat:", pair{1}], "%s: %s", job.caller, pair{2});
    endfor
  endif
endfunction
