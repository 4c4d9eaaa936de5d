## SPDX-License-Identifier: GPL-3.0-or-later

## __io__.warn_of (caller, doubts)
##
## Warns of what had to be assumed about a file, and may well be wrong.

function warn_of (caller, doubts)
  for doubt = doubts
    warning ("admm_gat:assumed", "%s: %s", caller, doubt{1});
  endfor
endfunction
