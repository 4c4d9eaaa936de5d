## SPDX-License-Identifier: GPL-3.0-or-later

## [text, notes] = __io__.read_text (source, megabytes)
##
## A whole file of at most so many MEGABYTES, as __io__.as_text gives it.

function [text, notes] = read_text (source, megabytes)
  [~, total] = __io__.first_bytes (source, 0);
  if (total > megabytes * 2^20)
    __io__.refuse (source, ["it has %.0f MB, and text of this kind may ", ...
                            "have %d; check that it is the right file"],
                   total / 2^20, megabytes);
  endif
  [text, encoding] = __io__.as_text (__io__.first_bytes (source, total));
  notes = {};
  if (strcmp (encoding, "Windows-1252"))
    notes = {sprintf("took the letters of %s for %s", source.file, encoding)};
  endif
endfunction
