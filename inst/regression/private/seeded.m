## SPDX-License-Identifier: GPL-3.0-or-later

## restorer = seeded (number)
##
## Seeds rand until RESTORER is cleared.  Octave has two generators, and only a
## draw shows which is in use.

function restorer = seeded (number)
  state = rand ("state");
  old_seed = rand ("seed");
  rand ();
  before = merge (isequal (state, rand ("state")), {"seed", old_seed},
                  {"state", state});
  restorer = onCleanup (@() restore (state, before));
  rand ("state", number);
endfunction

function restore (state, before)
  rand ("state", state);
  rand (before{:});
endfunction
