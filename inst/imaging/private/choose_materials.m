## SPDX-License-Identifier: GPL-3.0-or-later

## materials = choose_materials (model, groups, candidates, start)
##
## The materials that the GROUPS of group_alike bear out.  Each round adds to
## the list the CANDIDATES that might improve it, and then prunes it.  The first
## list is START, which has been pruned on these groups, less any suspects.

function materials = choose_materials (model, groups, candidates, start)

  materials = start;
  [X, R, info] = solve_mixtures (model, materials, groups.spectra);
  for round = 1:4
    offers = rivals (model, groups, materials, setdiff (candidates, materials),
                     X, R, info.continuum);
    before = info.objective * groups.count';
    [materials, X] = prune_materials (model, groups, [materials, offers],
                                      numel (candidates), X);
    [X, R, info] = solve_mixtures (model, materials, groups.spectra,
                                   struct ("start", X));
    if (! (info.objective * groups.count' < 0.9 * before))
      break;
    endif
  endfor

endfunction

## The OTHERS that promise most: beside all the materials, for each suspect, and
## in the place of each material.  Least squares without bounds foretells that
## well enough.
function offers = rivals (model, groups, materials, others, X, R, continuum)
  offers = [];
  if (isempty (others))
    return;
  endif
  R(isnan (R)) = 0;
  A = model.weights .* model.library;
  span = [A(:,materials), model.weights .* continuum(:,1:min (end, 4))];
  ## Column j of Q is what material j has that the rest have not.
  Q = pinv (span)';
  D = A(:,others) - Q * (span' * A(:,others));
  power = sumsq (D, 1)' + realmin;
  root = sqrt (groups.count);
  match = D' * (model.weights .* R .* root);

  [~, order] = sort (sumsq (max (match, 0), 2) ./ power, "descend");
  offers = order(1:min (end, 4))';
  suspects = groups.trials > 1;
  if (any (suspects))
    spectra = groups.spectra(:,suspects);
    pixels = struct ("spectra", spectra, "count", ones (1, columns (spectra)));
    likely = likely_materials (model, pixels, [materials, others]);
    offers = find (ismember (others, likely));
  else
    for j = 1:numel (materials)
      own = 1 / max (norm (Q(:,j)), realmin);
      along = A(:,others)' * Q(:,j) * own;
      gain = (sumsq (max (match + along * (own * X(j,:) .* root), 0), 2)
              ./ (power + along .^ 2));
      [~, offers(end+1)] = max (gain);
    endfor
  endif
  offers = others(unique (offers));
endfunction
