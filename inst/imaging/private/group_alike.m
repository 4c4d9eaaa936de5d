## SPDX-License-Identifier: GPL-3.0-or-later

## groups = group_alike (model, clean)
##
## Pools the CLEAN pixels of survey_sample by likeness.  A mean of mixtures is a
## mixture of the same materials, with far less noise.  groups.spectra has the
## means and groups.count their sizes.  The pixels vary in groups.directions.
##
## The most varied group is halved across its main direction, until the groups
## are many or vary little more than noise.  Further cuts would follow the
## noise, and leave it in the means.

function groups = group_alike (model, clean)

  Y = clean.filled ./ model.noise;
  Y -= mean (Y, 2);
  members = {1:columns(Y)};
  groups.directions = 0;
  if (columns (Y) <= 8)
    members = num2cell (members{1});
  else
    Z = signal_directions (Y, 64)' * Y;
    groups.directions = rows (Z);
    most = max (64, 3 * rows (Z));
    [gain, side{1}] = best_cut (Z);
    while (numel (members) < most && max (gain) > 0)
      [~, k] = max (gain);
      members([k, end+1]) = {members{k}(side{k}), members{k}(! side{k})};
      for half = [k, numel(members)]
        [gain(half), side{half}] = best_cut (Z(:,members{half}));
      endfor
    endwhile
  endif

  groups.count = cellfun (@numel, members);
  belongs = sparse ([members{:}], repelem (1:numel (members), groups.count), 1);
  seen = ! isnan (clean.seen);
  groups.spectra = ((clean.filled .* seen) * belongs) ./ (seen * belongs);
  ## The number of spectra from which each was picked for its bad fit.
  groups.trials = ones (size (members));

endfunction

## GAIN is the power along the main direction, beyond four times that of noise.
function [gain, side] = best_cut (Z)
  Z -= mean (Z, 2);
  [V, power] = eig (Z * Z', "vector");
  [power, main] = max (power);
  side = V(:,main)' * Z > 0;
  gain = max ([power - 4 * (sqrt(rows (Z)) + sqrt(columns (Z))) ^ 2; 0]);
  gain *= any (side(:)) && ! all (side(:));
endfunction
