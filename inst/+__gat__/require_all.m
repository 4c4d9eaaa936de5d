## SPDX-License-Identifier: GPL-3.0-or-later

## __gat__.require_all (caller, name, values, is_valid, words)
##
## Fails unless the argument NAME is real and IS_VALID holds for every entry.

function require_all (caller, name, values, is_valid, words)
  __gat__.require_real (caller, name, values);
  bad = find (! is_valid (values), 1);
  if (bad)
    __gat__.fail (caller, "value", "%s(%d) is %g; it must be %s", name, bad,
                  values(bad), words);
  endif
endfunction
