## SPDX-License-Identifier: GPL-3.0-or-later

## __io__.write_text (target, text)
##
## Writes a whole file, or fails.

function write_text (target, text)
  [id, closer] = __io__.open_file (target, "w");
  __io__.put (target, id, text, "char");
  clear closer;
  __io__.require_size (target, numel (text));
endfunction
