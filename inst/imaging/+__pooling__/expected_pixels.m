## SPDX-License-Identifier: GPL-3.0-or-later

## M = expected_pixels (pooling, Z, height)
##
## What each pixel would be taken for from its neighbours alone.  Z is from
## split_pixels, for an image of this HEIGHT.  A neighbour counts less the
## farther off it is, and not at all across an edge: a step that is well beyond
## the scene's usual pooling.step.  A pixel that has no neighbours like it gets
## the scene's pooling.mean.

function M = expected_pixels (pooling, Z, height)

  M = pooling.mean;
  if (pooling.reach == 0)
    return;
  endif
  reach = pooling.reach;
  k = rows (Z);
  width = columns (Z) / height;
  ## With a margin below each column, a neighbour is a fixed offset away.
  tall = height + reach;
  Z = reshape (Z.', height, width, k);
  known = resize (! isnan (Z(:,:,1)), tall, width)(:);
  Z = reshape (resize (Z, tall, width, k), [], k);
  Z(! known,:) = 0;

  edge = __maps__.constants ("edge") * pooling.step;
  total = repmat (__maps__.constants ("mean_weight"), rows (Z), 1);
  M = total * pooling.mean';
  [down, across] = ndgrid (-reach:reach, 0:reach);
  for pair = find (down + tall * across > 0 & hypot (down, across) < reach + 0.5
                   & across < width & abs (down) < height)'
    here = 1:rows (Z) - down(pair) - tall * across(pair);
    there = here + down(pair) + tall * across(pair);
    Z_here = Z(here,:);
    Z_there = Z(there,:);
    step = sumsq (Z_here - Z_there, 2) / edge;
    weight = (exp (-step .^ 2) .* (known(here) & known(there))
              / sqrt (hypot (down(pair), across(pair))));
    M(here,:) += weight .* Z_there;
    M(there,:) += weight .* Z_here;
    total(here) += weight;
    total(there) += weight;
  endfor
  M = reshape (reshape (M ./ total, tall, width, k)(1:height,:,:), [], k).';

endfunction
