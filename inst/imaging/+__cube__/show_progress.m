## SPDX-License-Identifier: GPL-3.0-or-later

## show_progress (job, done)
##
## Draws the bar for this share of a job, or wipes it at 1.

function show_progress (job, done)
  if (! strcmp (job.display, "off"))
    __admm_gat_progress__ (job.caller, done, toc (job.clock));
  endif
endfunction
