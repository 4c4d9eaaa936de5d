## SPDX-License-Identifier: GPL-3.0-or-later

## model = choose_endmembers (model, groups)
##
## The spectra with which pixels are solved: the named ones of the library, and
## then the GROUPS that fit worst, one at a time, until all are explained.  So
## no material need patch the spectrum of another, or stand in for one that the
## library lacks.  Beside what solve_mixtures needs, MODEL gains
##
##   contents   the abundances of the named spectra in each endmember
##   named      the share of each endmember's light that those account for
##   adapted    true if any endmember is from the scene

function model = choose_endmembers (model, groups)

  c = __maps__.constants ();
  model.spectra = model.library(:,model.materials);
  light = vecnorm (model.spectra, 1, 1);
  model.contents = eye (numel (light));
  model.named = 1;
  model.adapted = false;
  ## With a sum or a background, the user has stated the model.
  if (model.exact || model.sums || ! isempty (model.continuum)
      || isempty (light))
    return;
  endif

  held = __naming__.group_contents (model, groups);
  added = worst_groups (model, groups, held);
  model.spectra = [model.spectra, groups.spectra(:,added)];
  model.contents = [model.contents, held(:,added)];
  model.adapted = ! isempty (added);
  total = vecnorm (model.spectra, 1, 1);
  model.named = light * model.contents ./ max (total, realmin);
  if (model.adapted && ! issquare (model.maps)
      && strcmp (model.mixing, "linear"))
    model.contents = confusion (model) * model.contents;
  endif
  model.brightest = total' / c.shade;
  ## What one pixel alone shows is rare, and must do more than fit a little
  ## better to be taken for a part of others.
  is_rare = [false(size (light)), groups.is_outlier(added)];
  model.prices = (model.tolerance * is_rare .* max (1 - model.named, 0)
                  .* (model.weights' * abs (model.spectra)))';

endfunction

## Classes of many spectra overlap.  Spectra that differ no more than two
## samples of one thing, such as a grey roof and a grey road, share what is
## found of either.
function K = confusion (model)
  level = sqrt (meansq (model.library(:,model.materials), 1));
  A = model.features.A(:,model.materials) * model.features.level ./ level;
  K = exp ((2 * A' * A - sumsq (A, 1) - sumsq (A, 1)') / (2 * rows (A)));
  K ./= sum (K, 1);
endfunction

function added = worst_groups (model, groups, held)
  c = __maps__.constants ();
  Y = groups.spectra;
  noise = c.exact * rows (Y) ./ groups.count;
  power = sumsq (Y .* model.weights, 1);
  ## A group may draw on the library only for the classes that it shows.
  upper = merge (model.maps' * (model.maps * held) > 0, Inf, 0);
  added = [];
  left = 1:columns (Y);
  while (numel (added) < c.endmembers)
    G = [model.spectra, Y(:,added)];
    X = model.cslad (G, Y(:,left), 0, 0, "Weights", model.weights, "Upper",
                     [upper(:,left); Inf(numel (added), numel (left))]);
    R = (Y(:,left) - G * X) .* model.weights;
    [~, limit] = __survey__.find_spikes (R);
    ## For normal errors, this turns a sum of sizes into a sum of squares.
    squares = sum (min (abs (R), limit), 1) .^ 2 * pi / 2 / rows (Y);
    misfit = (squares - noise(left)) ./ power(left);
    [worst, group] = max (misfit);
    if (! (worst > model.tolerance ^ 2))
      break;
    endif
    added(end+1) = left(group);
    left = left(misfit > model.tolerance ^ 2);
  endwhile
endfunction
