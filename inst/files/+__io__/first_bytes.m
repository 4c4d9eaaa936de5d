## SPDX-License-Identifier: GPL-3.0-or-later

## [bytes, total] = __io__.first_bytes (source, count)
##
## Up to COUNT bytes from the start of a file, as text, and its TOTAL size.

function [bytes, total] = first_bytes (source, count)
  [facts, failed] = stat (source.path);
  if (failed)
    __io__.refuse (source, "there is no such file; the current folder is %s",
                   pwd ());
  elseif (! S_ISREG (facts.mode))
    ## To read a pipe or a device could take for ever.
    __io__.refuse (source, "this is a folder or a device; name a file");
  endif
  total = facts.size;
  [id, closer] = __io__.open_file (source, "r");
  bytes = fread (id, [1, min(count, total)], "char=>char");
endfunction
