## SPDX-License-Identifier: GPL-3.0-or-later

## yes = __pds__.recognise (bytes, text)
##
## True if a file that starts with these BYTES, or this TEXT, is a PDS3 label.

function yes = recognise (~, text)
  yes = ! isempty (regexpi (text, '(?m)^[ \t]*(PDS|ODL)_VERSION_ID\s*=',
                            "once"));
endfunction
