## SPDX-License-Identifier: GPL-3.0-or-later

## [id, closer] = __io__.open_file (source, mode)
##
## As fopen.  The file is closed when CLOSER is cleared, however that comes.

function [id, closer] = open_file (source, mode)
  [id, why] = fopen (source.path, mode);
  if (id < 0)
    __io__.refuse (source,
                   "it cannot be %s (%s); check the folder and its rights",
                   merge (mode(1) == "r" && ! any (mode == "+"), "read",
                          "written"), why);
  endif
  closer = onCleanup (@() fclose (id));
endfunction
