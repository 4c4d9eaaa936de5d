## SPDX-License-Identifier: GPL-3.0-or-later

## __io__.publish (targets, new, old)
##
## Renames the files NEW to the TARGETS, all or none.  Several files cannot be
## renamed in one step, so those that they replace get the names OLD until all
## are in place.  No rename replaces a file: on Windows, before Octave 9, it
## cannot.

function publish (targets, new, old)
  unwind_protect
    for k = 1:numel (targets)
      if (isfile (targets(k).path))
        move (targets(k), targets(k).path, old{k});
      endif
      move (targets(k), new{k}, targets(k).path);
    endfor
  unwind_protect_cleanup
    if (isfile (new{end}))
      cellfun (@take_back, num2cell (targets), new, old);
    endif
  end_unwind_protect
endfunction

function take_back (target, new, old)
  if (! isfile (new))
    __io__.remove_file (target.path);
  endif
  if (isfile (old))
    [~, ~] = rename (old, target.path);
  endif
endfunction

function move (target, from, to)
  [failed, why] = rename (from, to);
  if (failed)
    __io__.refuse (target, "it cannot be replaced (%s); choose another name",
                   why);
  endif
endfunction
