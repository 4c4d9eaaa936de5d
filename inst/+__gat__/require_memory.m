## SPDX-License-Identifier: GPL-3.0-or-later

## __gat__.require_memory (caller, what, bytes, cure)
##
## Fails if WHAT would take more memory than is left, before the system ends
## Octave for it.

function require_memory (caller, what, bytes, cure)
  if (bytes > 2^24 && bytes > __admm_gat_memory__ ())
    __gat__.fail (caller, "too_large",
                  "%s would take %.3g GB of memory, and %.3g GB is free; %s",
                  what, bytes / 1e9, __admm_gat_memory__ () / 1e9, cure);
  endif
endfunction
