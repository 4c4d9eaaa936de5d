## SPDX-License-Identifier: GPL-3.0-or-later

## [model, clean] = survey_sample (given, pixels)
##
## What these PIXELS tell before any material is named, and what is GIVEN by
## map_job.  CLEAN has them on the bands in use, without spikes and gaps.  MODEL
## has
##
##   bands     true for those of the scene that are used; the rest is on these
##   noise     each band's standard deviation, and weights, its inverse
##   scale     the power of ten between the units of library and scene
##   library   the whole library, times scale, with its gaps bridged
##   artefacts each band's error that no spectrum fits, over the signal
##   axes      the orthonormal directions of the signal, in units of noise
##   spectra   those that solve_mixtures fits with; at first, the library
##   prices    on their abundances
##   brightest for each, the most light in a pixel where it is more than shade

function [model, clean] = survey_sample (given, pixels)

  c = __maps__.constants ();
  ## A gap costs its band only if most of the library shares it.
  bands = (given.bands & ! is_dead (pixels.H)
           & sum (isnan (given.library), 2) <= nnz (any (given.library)) / 2);
  if (! any (bands))
    __gat__.fail ("map_materials", "value",
                  "the library has no values in the bands that the scene has");
  endif

  ## The whole library is affordable on a few pixels.
  few = pixels.H(bands,1:min (end, c.first_look));
  model = new_model (given, bands);
  [X, R, info] = __maps__.solve_mixtures (model, few);
  least = max (c.rounding * median (max (abs (few), [], 1), 2), realmin);
  spread = __survey__.band_spread (merge (info.free (), R, NaN), least);
  fit = model.library * X + info.continuum;
  useful = spread <= max (c.swamped * median (spread), mean (abs (fit), 2));
  few = merge (__survey__.find_spikes (R ./ spread), fit, few)(useful,:);

  bands(bands) = useful;
  model = new_model (given, bands);
  model.scale = unit_ratio (X, vecnorm (model.library, 1, 1), given);
  model.library = model.spectra = model.library * model.scale;
  model.sums = given.sums;
  H = pixels.H(bands,:);
  model.artefacts = artefacts (R(useful,:) / max (norm (few(:)), realmin)
                               * sqrt (numel (few)));
  spread = spread(useful);
  model.noise = max (spread * white_share (R(useful,:) ./ spread), least);
  clean = few;
  if (columns (H) > columns (few))
    clean = H;
    gappy = any (isnan (H), 1);
    U = __survey__.signal_directions (few ./ spread) .* spread;
    clean(:,gappy) = U * given.cslad (U, H(:,gappy), 0, -Inf);
    [~, order] = sort (model.wavelength);
    [clean, model.noise, model.axes] = ...
      __survey__.robust_pca (H, merge (isnan (H), clean, H), spread, least,
                             order);
    model.noise = min (model.noise, spread * c.spike);
  else
    model.axes = orth (clean ./ model.noise);
  endif
  model.weights = 1 ./ model.noise;

endfunction

function model = new_model (given, bands)
  model.bands = bands;
  model.wavelength = given.wavelength(bands);
  model.library = __survey__.bridged (given.library(bands,:), model.wavelength);
  background = given.background(bands(1:numel (given.background)));
  [model.continuum, model.lower, model.upper] = ...
    __cube__.continuum ("map_materials", background, nnz (bands));
  model.weights = ones (nnz (bands), 1);
  model.spectra = model.library;
  model.prices = 0;
  model.brightest = Inf;
  model.sums = false;
  model.cslad = given.cslad;
  model.threads = given.threads;
endfunction

## A band is dead if it has no values, or mostly one while other bands vary.
## Among few bands, one may be constant in its own right.
function dead = is_dead (H)
  dead = all (isnan (H), 2);
  c = __maps__.constants ();
  H = H(:,1:min (end, c.glance));
  usual = mode (H, 2);
  known = sum (! isnan (H), 2);
  stuck = known > 2 & sum (H == usual, 2) >= known / 2;
  varying = nnz (! stuck & ! dead);
  many = max (c.varying_share * rows (H), c.varying_bands);
  dead |= stuck & varying > merge (usual > 0, many, 0);
endfunction

## Abundances that sum to a hundred or a hundredth come from unlike units.  A
## background takes any share of the brightness, so then small sums are normal.
## The fit may mend a slope with much of a dark spectrum, so the sum is averaged
## with one that counts each spectrum by its LIGHT.
function scale = unit_ratio (X, light, given)
  X = X(:,light * X > 0);
  scale = 1;
  if (! isempty (X))
    total = median (sum (X, 1));
    by_light = median ((light * X) .^ 2 ./ (light .^ 2 * X));
    power = round (log10 (sqrt (total * by_light)
                          / __maps__.constants ("usual_total")));
    if (given.sums && abs (log2 (total)) > 1 && isempty (given.background))
      ## Only the true ratio lets them sum to one.
      scale = merge (abs (log2 (total / 10 ^ power)) < 0.5, 10 ^ power, total);
    elseif (power >= 2 || (power <= -2 && isempty (given.background)))
      scale = 10 ^ power;
    endif
  endif
endfunction

## Of residuals of size one, the part that differs from band to band.
function share = white_share (E)
  bends = E(1:end-2,:) - 2 * E(2:end-1,:) + E(3:end,:);
  share = min (__survey__.deviation (bends(:)) / sqrt (6), 1);
endfunction

## What the whole library leaves of most pixels is the air's or the sensor's.
function sizes = artefacts (R)
  c = __maps__.constants ();
  R(isnan (R)) = 0;
  sure = columns (R) / (columns (R) + c.prior_count);
  sizes = max (sure * abs (median (R, 2)) - c.tolerance, 0);
endfunction
