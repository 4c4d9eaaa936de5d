## SPDX-License-Identifier: GPL-3.0-or-later

## __io__.remove_file (path)
##
## Removes a file if it is there.  Octave's delete would take PATH for a
## pattern.

function remove_file (path)
  [~, ~] = unlink (path);
endfunction
