## SPDX-License-Identifier: GPL-3.0-or-later

## [materials, X, unexplained] = prune_materials (model, groups, materials,
##                                                choices, before)
##
## Drops the MATERIALS that the GROUPS do not need, the weakest first.  X is the
## fit with the rest.  They were picked from so many CHOICES.  The first few may
## have been found needed BEFORE, with those abundances; they are tried again
## only if the others have taken over from them.  UNEXPLAINED is the share of a
## typical group's power that is then left over, beyond its noise.

function [materials, X, unexplained] = prune_materials (model, groups,
                                                        materials, choices,
                                                        before = [])

  bands = rows (groups.spectra);
  groups.noise = (model.noise' * model.weights) ^ 2 / bands;
  own_power = sumsq (max (abs (model.weights .* groups.spectra), 0), 1);
  groups.power = groups.count .* own_power + realmin;
  sizes = vecnorm (model.weights .* model.library, 2, 1);
  [X, misfit] = weigh (model, groups, materials, groups.count > 0);
  use = @(X) X .^ 2 * groups.count';
  ## What it would cost to drop each, as last measured; Inf once it is to stay.
  ## To drop one seldom makes another cheaper, so only the least is renewed.
  worth = -1 ./ use (X);
  if (! isempty (before))
    worth(use (X(1:rows (before),:)) > 0.7 * use (before)) = Inf;
  endif

  ## Many of those that are little used can go in one try.
  batch = max (ceil (nnz (worth < 0) / 4), 1);
  while (numel (materials) > 1 && min (worth) < Inf)
    [~, order] = sort (worth);
    batch = max (min ([batch, nnz(worth < 0), numel(materials) - 1]), 1);
    [tried, rest] = deal (order(1:batch), sort (order(batch+1:end)));
    users = any (X(tried,:) > 0, 1);
    [X_without, without] = deal (X(rest,:), misfit);
    [X_without(:,users), without(users)] = weigh (model, groups,
                                                  materials(rest), users,
                                                  "start", X(rest,users));
    loss = max (sum (without - misfit), 0);
    ## A patch on another's spectrum gives little of the light, and adds no
    ## direction to those in which the scene varies.
    patches = ((sizes(materials(tried)) * X(tried,:)) .^ 2 < own_power / 9
               & numel (materials) > groups.directions);
    needed = is_needed (groups, misfit, without, choices,
                        model.mismatch * patches);
    if (needed && batch > 1)
      batch = floor (batch / 2);
    elseif (needed)
      worth(tried) = Inf;
    elseif (batch == 1 && loss > 2 * min (worth(rest)) && any (users))
      worth(tried) = loss;
    else
      [materials, worth] = deal (materials(rest), worth(rest));
      [X, misfit] = deal (X_without, without);
    endif
  endwhile
  unexplained = max (median (repelem ((misfit - groups.noise) ./ groups.power,
                                      groups.count)), 0);

endfunction

## MISFIT is the sum of squares, in units of a mean's spread, that goes with the
## least sum of sizes if the residuals are normal.
function [X, misfit] = weigh (model, groups, materials, which, varargin)
  H = groups.spectra(:,which);
  [X, ~, info] = solve_mixtures (model, materials, H, struct (varargin{:}));
  misfit = (pi / 2 * groups.count(:,which) .* info.objective .^ 2
            .* rows (H) ./ sum (! isnan (H), 1) .^ 2);
endfunction

## A material must gain more than the luckiest of all the CHOICES would from
## noise.  It must also either lessen the residual of the scene's pixels by a
## visible share, or gain well more, where it is used, than is left unexplained
## there and than a MISMATCH of the power.  One that only patches another's
## spectrum does neither.
function needed = is_needed (groups, misfit, without, choices, mismatch)
  [noise, bands] = deal (groups.noise, rows (groups.spectra));
  luck = @(trials) pi * noise / bands * log (trials);
  gain = without - misfit - luck (groups.trials * min (numel (misfit), 16));
  holds = @(gain) sum (max (gain, 0)) > luck (3 * choices);

  residual = @(misfit) (sqrt (noise + max (misfit - noise, 0) ./ groups.count)
                        * groups.count');
  visible = residual (without) > 1.008 * residual (misfit);
  left = misfit - noise * (1 + 4.5 / sqrt (bands));
  doubt = max (3 * left, mismatch .* groups.power);
  needed = (visible && holds (gain)) || holds (gain - doubt);
endfunction
