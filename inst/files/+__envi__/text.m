## SPDX-License-Identifier: GPL-3.0-or-later

## text = __envi__.text (fields)
##
## The text of a header.

function text = text (fields)
  text = "ENVI\n";
  for [value, key] = fields
    text = [text, key, " = ", __envi__.as_entry(key, value), "\n"];
  endfor
endfunction
