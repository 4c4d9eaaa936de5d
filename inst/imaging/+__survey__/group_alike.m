## SPDX-License-Identifier: GPL-3.0-or-later

## groups = group_alike (clean, Z, most)
##
## Pools the CLEAN pixels by likeness in their coordinates Z, whose noise is of
## size one.  A mean of mixtures is a mixture of the same materials, with far
## less noise.  groups.spectra has the means and groups.count their sizes.
##
## The most varied group is halved across its main direction, until the groups
## are MOST and one for each coordinate, or vary little more than noise.
## Further cuts would follow the noise, and leave it in the means.

function groups = group_alike (clean, Z, most)

  members = {1:columns(Z)};
  [gain, side{1}] = best_cut (Z);
  while (numel (members) < most + rows (Z) && max (gain) > 0)
    [~, k] = max (gain);
    members([k, end+1]) = {members{k}(side{k}), members{k}(! side{k})};
    for half = [k, numel(members)]
      [gain(half), side{half}] = best_cut (Z(:,members{half}));
    endfor
  endwhile
  groups.count = cellfun (@numel, members);
  belongs = sparse ([members{:}], repelem (1:numel (members), groups.count), 1);
  ## The mean of equal pixels is then exactly theirs.
  first = clean(:,cellfun (@(pixels) pixels(1), members));
  groups.spectra = first + (clean - first * belongs') * belongs ./ groups.count;

endfunction

## GAIN is the power along the main direction, beyond twice the size of noise.
function [gain, side] = best_cut (Z)
  Z -= mean (Z, 2);
  ## Power iteration, from the farthest pixel, comes near enough.
  [~, farthest] = max (sumsq (Z, 1));
  along = Z(:,farthest)' * Z;
  for pass = 1:2 * __maps__.constants ("passes")
    main = Z * along';
    along = main' * Z / max (norm (main), realmin);
  endfor
  power = sumsq (along);
  side = along > 0;
  noise = sqrt (rows (Z)) + sqrt (columns (Z));
  gain = 0;
  if (any (side) && ! all (side))
    gain = max (power - (2 * noise) ^ 2, 0);
  endif
endfunction
