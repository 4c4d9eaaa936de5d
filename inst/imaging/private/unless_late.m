## SPDX-License-Identifier: GPL-3.0-or-later

## flag = unless_late (problem)
##
## Rethrows a caught error, unless it says that TimeLimit has passed.  Then the
## exit flag is 0.

function flag = unless_late (problem)
  if (! strcmp (problem.identifier, "admm_gat:time_limit"))
    rethrow (problem);
  endif
  flag = 0;
endfunction
