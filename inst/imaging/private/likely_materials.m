## SPDX-License-Identifier: GPL-3.0-or-later

## materials = likely_materials (model, groups, candidates)
##
## Those of the CANDIDATES that fit the groups once the little used have been
## priced out: to use a material as much as is usual for it costs as much as a
## few bands' residuals.  The list errs on the long side.

function materials = likely_materials (model, groups, candidates)

  share = groups.count / sum (groups.count);
  materials = candidates;
  extras = struct ();
  for pass = 1:6
    [X, ~, info] = solve_mixtures (model, materials, groups.spectra, extras);
    if (pass == 1)
      residual = max (info.objective, 0) / rows (groups.spectra);
    endif
    ## A material that few groups use is usual at what it reaches in those.
    usual = max (sqrt (max (X, 0) .^ 2 * share'), max (X, [], 2) / 4);
    if (! any (usual > 0))
      materials = materials(1);
      break;
    endif
    materials = materials(usual > 0);
    extras.prices = 3 * residual ./ usual(usual > 0);
    extras.start = X(usual > 0,:);
  endfor

endfunction
