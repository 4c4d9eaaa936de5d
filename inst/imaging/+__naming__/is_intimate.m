## SPDX-License-Identifier: GPL-3.0-or-later

## yes = is_intimate (model, groups, white)
##
## Whether the GROUPS are clearly better explained as mixtures of their own most
## extreme ones by Hapke's law than by the linear one.  The library has no say,
## since it misses the scene by more than either law does.  WHITE is a
## reflectance of one.

function yes = is_intimate (model, groups, white)
  c = __maps__.constants ();
  Y = groups.spectra / white;
  ## Successive projection finds the corners.
  rest = Y ./ max (vecnorm (Y, 1, 1), realmin);
  corners = zeros (1, min (c.corners, columns (Y)));
  for k = 1:numel (corners)
    [power, corners(k)] = max (sumsq (rest, 1));
    corner = rest(:,corners(k));
    rest -= corner * (corner' * rest) / (power + realmin);
  endfor
  fit = @(Y) Y(:,corners) * model.cslad (Y(:,corners), Y, 0, 0);
  noise = (sumsq (model.noise / white)
           * (1 ./ groups.count + mean (1 ./ groups.count(corners))));
  misfit = @(F) sqrt (max (sumsq (Y - F, 1), noise)) * groups.count';
  [W, reflectance] = __naming__.albedo (Y);
  yes = (all (Y(:) < 1)
         && misfit (reflectance (fit (W))) < c.intimate * misfit (fit (Y)));
endfunction
