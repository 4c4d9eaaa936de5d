## SPDX-License-Identifier: GPL-3.0-or-later

## __io__.warn_of (caller, warnings)
##
## Warns of what had to be assumed about a file, and may well be wrong.

function warn_of (caller, warnings)
  for text = warnings
    warning ("admm_gat:assumed", "%s: %s", caller, text{1});
  endfor
endfunction
