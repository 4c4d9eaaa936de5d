## SPDX-License-Identifier: GPL-3.0-or-later

## yes = __envi__.recognise (bytes, text)
##
## True if a file that starts with these BYTES, or this TEXT, is an ENVI header.

function yes = recognise (~, text)
  yes = ! isempty (regexpi ([text, "\n"],
                            '^(\s|[;#][^\n]*\n)*+ENVI\s*(\n|$|;|\w[^\n]*=)',
                            "once"));
endfunction
