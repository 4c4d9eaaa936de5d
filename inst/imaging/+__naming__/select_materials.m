## SPDX-License-Identifier: GPL-3.0-or-later

## chosen = select_materials (scene, chosen, limit, entry)
##
## Stepwise selection by match_library, from those CHOSEN.  The best spectrum
## enters while its misfit is below ENTRY.  Then each gives way to any better
## one, or leaves if its misfit is not below LIMIT, until nothing changes.

function chosen = select_materials (scene, chosen, limit, entry)

  ## A subspace holds no more spectra than it has components, but one pixel may
  ## be a mixture of several.
  most = columns (scene.B) + __maps__.constants ("freedom");
  for pass = 1:__maps__.constants ("passes")
    before = chosen;
    [misfit, best] = min (__naming__.match_library (scene, chosen));
    while (misfit < merge (isempty (chosen), 1, entry) && numel (chosen) < most)
      chosen(end+1) = best;
      [misfit, best] = min (__naming__.match_library (scene, chosen));
    endwhile
    for k = numel (chosen):-1:1
      others = chosen([1:k-1, k+1:end]);
      [misfit, chosen(k)] = min (__naming__.match_library (scene, others));
      if (misfit >= limit && ! isempty (others))
        chosen = others;
      endif
    endfor
    if (isequal (chosen, before))
      break;
    endif
  endfor

endfunction
