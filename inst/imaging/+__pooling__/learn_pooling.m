## SPDX-License-Identifier: GPL-3.0-or-later

## pooling = learn_pooling (source, model, sample)
##
## Learns how far a pixel can be foretold by others, for expected_pixels and
## empirical_bayes.  Neighbours are used only if they are more alike than any
## two pixels.  Without them the scene's mean still tells something, such as
## that the abundances sum to one.

function pooling = learn_pooling (source, model, sample)

  pooling.reach = 0;
  if (! isempty (sample.patches))
    [pixels, height] = side_by_side (source.read, sample.patches);
    Z = __pooling__.split_pixels (model, pixels);
    pooling = compare_neighbours (Z, height);
  endif
  if (pooling.reach == 0)
    Z = __pooling__.split_pixels (model, sample.pixels);
    height = [];
  endif
  known = ! isnan (Z(1,:));
  pooling.mean = mean (Z(:,known), 2);
  D = (Z - __pooling__.expected_pixels (pooling, Z, height))(:,known);
  pooling = fit_prior (pooling, D);

endfunction

## The patches as one image, with gaps that no neighbour reaches across.
function [pixels, height] = side_by_side (read, patches)
  height = max (cellfun (@numel, patches(1,:)));
  parts = cell (1, columns (patches));
  for k = 1:columns (patches)
    [r, c] = patches{:,k};
    [down, across] = ndgrid (1:height,
                             1:numel (c) + __maps__.constants ("reach"));
    which = min (down, numel (r)) + numel (r) * (min (across, numel (c)) - 1);
    parts{k} = __scene__.some_pixels (which(:), read (r, c));
    parts{k}.H(:,down > numel (r) | across > numel (c)) = NaN;
  endfor
  pixels = __scene__.some_pixels (":", parts{:});
endfunction

function pooling = compare_neighbours (Z, height)
  image = reshape (Z, rows (Z), height, []);
  steps = [sumsq(image(:,2:end,:) - image(:,1:end-1,:), 1)(:);
           sumsq(image(:,:,2:end) - image(:,:,1:end-1), 1)(:)];
  steps(isnan (steps)) = [];
  Z(:,isnan (Z(1,:))) = [];
  c = __maps__.constants ();
  any_two = 2 * mean (sumsq (Z - mean (Z, 2), 1));
  by_chance = c.significant / sqrt (numel (steps));
  pooling.reach = 0;
  if (mean (steps) < any_two * (c.related - by_chance))
    pooling.reach = c.reach;
    pooling.step = max (median (steps), rows (Z));
  endif
endfunction

function pooling = fit_prior (pooling, D)
  c = __maps__.constants ();
  [k, count] = size (D);
  ## Outliers must not shape the covariance of the rest.
  weight = ones (1, count);
  for pass = 1:c.passes
    ## Only the product of one variable with itself is exactly symmetric.
    weighted = D .* weight;
    [pooling.axes, power] = eig (weighted * weighted' / count, "vector");
    distance = (1 ./ max (power', 1)) * (pooling.axes' * D) .^ 2;
    weight = sqrt (min (c.farthest * [k; 1] ./ distance, 1));
  endfor
  ## A direction that few pixels leave at rest may move in the next.
  if (count > 2 * k)
    pooling.power = max (power - 1, 0) / (1 - 2 * k / count);
  else
    pooling.power = c.flat_prior * max (power, 1);
  endif
  likelihood = __pooling__.empirical_bayes (pooling, D);
  pooling.shares = ones (rows (likelihood), 1);
  for pass = 1:c.em_steps
    chance = pooling.shares .* likelihood;
    pooling.shares = sum (chance ./ sum (chance, 1), 2) + c.prior_share;
  endfor
endfunction
