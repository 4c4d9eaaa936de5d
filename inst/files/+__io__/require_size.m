## SPDX-License-Identifier: GPL-3.0-or-later

## __io__.require_size (target, bytes)
##
## Fails unless a file that was written has this size.  Octave does not report
## all errors of writing.

function require_size (target, bytes)
  if (stat (target.path).size != bytes)
    __io__.refuse (target, "it could not be written; is the disk full?");
  endif
endfunction
