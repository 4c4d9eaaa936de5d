## SPDX-License-Identifier: GPL-3.0-or-later

## others = __io__.beside (source, names)
##
## The files in the folder of SOURCE that have these NAMES, in that order.  Any
## letter case will do where the exact one is missing.  NAMES may also be a
## function that picks from a cell of them.

function others = beside (source, names)
  listing = readdir (__io__.split_name (source.path))';
  if (is_function_handle (names))
    found = listing(names (listing));
  else
    found = {};
    for name = names
      same = strcmp (listing, name{1});
      found = [found, listing(merge (any (same), same,
                                     strcmpi (listing, name{1})))];
    endfor
  endif
  others = repmat (source, 1, 0);
  for name = found
    other = source;
    other.file = [__io__.split_name(source.file), name{1}];
    other.path = [__io__.split_name(source.path), name{1}];
    if (isfile (other.path))
      others(end+1) = other;
    endif
  endfor
endfunction
