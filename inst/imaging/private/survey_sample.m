## SPDX-License-Identifier: GPL-3.0-or-later

## [model, clean] = survey_sample (job, materials, pixels)
##
## Learns from these PIXELS how the scene is to be fitted with these MATERIALS
## of job.library.  CLEAN has them on the bands in use, with spikes and gaps
## taken from the fit in clean.filled, and as NaN in clean.seen.  MODEL has
##
##   bands     true for those of the scene that are used; the rest is on these
##   library   the whole library, times scale, with its gaps filled
##   scale     the power of ten between the units of library and scene
##   weights   one over the spread of each band's residuals
##   noise     the part of that spread that differs from pixel to pixel
##
## and what solve_mixtures needs besides.

function [model, clean] = survey_sample (job, materials, pixels)

  H = pixels.H;
  ## A gap costs its band only if most of the materials share it.
  bands = (job.bands & ! is_dead (H)
           & mean (isnan (job.library(:,materials)), 2) <= 0.5);
  if (! any (bands))
    __gat__.fail ("map_materials", "value",
                  "the library has no values in the bands that the scene has");
  endif

  ## A first look, at a few pixels and with all bands alike.
  few = some_pixels (1:min (columns (H), 200), pixels);
  seen = few.H(bands,:);
  model = new_model (job, bands, seen);
  [X, R, info] = solve_mixtures (model, materials, seen, few);
  scale = unit_ratio (X, job);
  ## Less noise than this is taken for rounding.
  least = 1e-9 * median (max (abs (seen - R), [], 1), 2);
  least = max (least, 1e-18 * max (abs (seen(:))) + realmin);
  spread = band_spread (R, info.free (), least);
  useful = ! is_swamped (spread, seen - R);
  seen(find_spikes (R ./ spread)) = NaN;
  bands(bands) = useful;

  model = new_model (job, bands, seen(useful,:));
  model.library *= scale;
  model.scale = scale;
  model.sums = job.sums;
  model.weights = 1 ./ spread(useful);
  H = H(bands,:);
  [X, R, info] = solve_mixtures (model, materials, H, pixels);
  gaps = isnan (job.library(bands,materials));
  if (any (gaps(:)))
    model.library(:,materials) += seen_in_gaps (model, materials, gaps, H, X);
    [X, R, info] = solve_mixtures (model, materials, H, pixels);
  endif
  spread = band_spread (R, info.free (), least);
  spikes = find_spikes (R ./ spread);
  model.weights = 1 ./ spread;
  model.noise = max (spread .* unshared (R ./ spread, spikes, info.free ()),
                     least);

  clean.seen = clean.filled = H;
  clean.seen(spikes) = NaN;
  fit = model.library(:,materials) * X + info.continuum;
  clean.filled(spikes) = fit(spikes);

endfunction

function model = new_model (job, bands, H)
  model.bands = bands;
  model.library = job.library(bands,:);
  if (any (isnan (model.library(:))))
    model.library = fill_gaps (model.library, completed (H));
  endif
  wavelength = job.background(bands(1:numel (job.background)));
  [model.continuum, model.lower, model.upper] = ...
    continuum (job.caller, wavelength, nnz (bands));
  model.weights = ones (nnz (bands), 1);
  model.sums = false;
  model.threads = job.threads;
  model.time_left = @() max (job.time_limit - toc (job.clock), 0);
endfunction

## H with each NaN replaced by what the main directions of the rest suggest.
function H = completed (H)
  gaps = isnan (H);
  H(gaps) = 0;
  guess = repmat (sum (H, 2) ./ max (sum (! gaps, 2), 1), 1, columns (H));
  for most = [2, 4, 8, 16, 16](1:end * any (gaps(:)))
    H(gaps) = guess(gaps);
    U = signal_directions (H, min (most, min (size (H)) / 4));
    guess = merge (isempty (U), guess, U * (U' * H));
  endfor
endfunction

## What to add to the library in its GAPS.  The pixels are fitted again without
## the bands that their materials X lack.  The residuals there are regressed on
## the abundances, as far as that is more than chance.
function change = seen_in_gaps (model, materials, gaps, H, X)
  known = max (1 - gaps * X ./ sum (X, 1), 0.1);
  model.weights = model.weights .* known .^ 4;
  [X, R] = solve_mixtures (model, materials, H, struct ("start", X));
  change = zeros (size (gaps));
  [bands, used] = deal (any (gaps, 2), any (gaps, 1));
  A = max (X(used,:), 0)';
  room = merge (gaps(bands,used), Inf, 0)';
  change(bands,used) = cslad (A, R(bands,:)', 2 * vecnorm (A, 2, 1)', -room,
                              "Upper", room, "Threads", model.threads,
                              "Display", "off")';
  change(isnan (change)) = 0;
endfunction

## A band is dead if it has no values, or mostly one while other bands vary.
## Among few bands, one may be constant in its own right.
function dead = is_dead (H)
  dead = all (isnan (H), 2);
  H = H(:,1:min (end, 200));
  middle = row_medians (H);
  stuck = row_medians (abs (H - middle)) == 0;
  varying = nnz (! stuck & ! dead);
  dead |= stuck & varying > merge (middle > 0, max (rows (H) / 4, 10), 0);
endfunction

## True for a band that is far noisier than most, and than its own signal.
function swamped = is_swamped (spread, fit)
  swamped = spread > 10 * median (spread) & spread > row_medians (abs (fit));
endfunction

## Abundances that sum to a hundred or a hundredth come from unlike units.  A
## background takes any share of the brightness, so then small sums are normal.
function scale = unit_ratio (X, job)
  total = sum (X, 1);
  total = [total(total > 0), 1](1:max (end - 1, 1));
  power = round (log10 (median (total) / 0.7));
  if (job.sums && abs (log2 (median (total))) > 1 && isempty (job.background))
    ## Only the true ratio lets them sum to one.
    scale = merge (abs (log2 (median (total) / 10 ^ power)) < 0.5, 10 ^ power,
                   median (total));
    return;
  endif
  scale = 10 ^ (power * (power >= 2 || (power <= -2
                                        && isempty (job.background))));
endfunction

## The standard deviation of each row of R, from the median size of its FREE
## entries.  Those of few pixels are drawn to what all bands have in common.
function spread = band_spread (R, free, least)
  R(! free) = NaN;
  sizes = abs (R);
  common = max (row_medians (sizes(:,1:min (end, 200))(:)'), least);
  own = max (row_medians (sizes), common / 100);
  own_share = 1 - 8 ./ (8 + sum (! isnan (R), 2));
  spread = own .^ own_share .* common .^ (1 - own_share);
  spread = max (spread / half_normal_median (), least);
endfunction

## The root mean square of each row of E, less the patterns that many pixels
## share.  It is about 1 if they share none.
function level = unshared (E, spikes, free)
  E(spikes) = 0;
  U = signal_directions (E, min (rows (E), columns (E)) / 4);
  if (! isempty (U))
    for pass = 1:3
      shared = U * (U' * E);
      E(spikes) = shared(spikes);
    endfor
    E -= shared;
  endif
  kept = (1 - min (sumsq (U, 2), 0.9)) * (1 - columns (U) / columns (E));
  count = kept .* sum (free & ! spikes, 2);
  common = sumsq (E(:)) / max (sum (count), 1);
  level = max (sqrt ((sumsq (E, 2) + 8 * common) ./ (count + 8)), 0.05);
endfunction

## Of the entries that are not NaN; NaN if there are none.
function middle = row_medians (A)
  A = A.';
  middle = NaN (columns (A), 1);
  for k = find (! all (isnan (A), 1))
    values = A(! isnan (A(:,k)),k);
    middle(k) = nth_element (values, ceil (numel (values) / 2));
  endfor
endfunction
