## SPDX-License-Identifier: GPL-3.0-or-later

## [model, source] = learn_scene (source, given)
##
## All that is the same for every pixel of a SOURCE, with what is GIVEN by
## map_job: the model of survey_sample, with the fields of name_materials and
## choose_endmembers, and the pooling.  For intimate mixtures, SOURCE is changed
## to read albedo.  model.flag is 1, or else the exit flag of every pixel: -3 if
## none is usable, and 0 if time ran out.

function [model, source] = learn_scene (source, given)

  classes = given.labels.class(given.materials);
  [~, classes] = ismember (classes, unique (classes, "stable"));
  model = struct ("materials", given.materials, "classes", classes, "scale", 1,
                  "confidence", NaN (1, max ([classes, 0])), "shown", [],
                  "scene_noise", NaN (size (given.bands)), "mixing", "linear",
                  "bands", false (size (given.bands)), "flag", -3, "fills", []);
  try
    sample = __survey__.draw_sample (source, ! isempty (given.materials));
    if (! given.spatial)
      sample.patches = {};
    endif
    if (! isempty (sample.pixels))
      [model, source] = learn_from (source, given, sample);
    endif
    model.fills = sample.fills;
  catch problem;
    if (! strcmp (problem.identifier, "admm_gat:time_limit"))
      rethrow (problem);
    endif
    model.flag = 0;
  end_try_catch

endfunction

function [model, source] = learn_from (source, given, sample)
  [model, clean] = __survey__.survey_sample (given, sample.pixels);
  model.scene_noise = NaN (size (given.bands));
  model.scene_noise(model.bands) = model.noise;
  groups = __survey__.group_alike (clean,
                                   model.axes' * (clean .* model.weights),
                                   __maps__.constants ("groups"));
  ## Reflectance may be in percent or in ten thousandths, and a little too high.
  brightest = max (given.library(:)) / __maps__.constants ("overexposed");
  white = model.scale * 10 ^ ceil (log10 (max (brightest, 1)));
  intimate = (strcmp (given.mixing, "intimate")
              || (strcmp (given.mixing, "auto") && isempty (given.background)
                  && __naming__.is_intimate (model, groups, white)));
  model.mixing = merge (intimate, "intimate", "linear");

  outliers = __survey__.find_outliers (source, sample.searched, model, clean);
  groups.is_outlier = [false(size (groups.count)), true(1, columns (outliers))];
  groups.count = [groups.count, ones(1, columns (outliers))];
  groups.spectra = [groups.spectra, outliers];
  as_read = struct ("scene", groups.spectra, "library", model.library);
  model.tolerance = __maps__.constants ("tolerance");
  if (intimate)
    source.read = @(r, c) read_albedo (source.read, white, r, c);
    sample.pixels.H = __naming__.albedo (sample.pixels.H / white);
    [model, groups] = in_albedo (model, groups, white);
  endif
  if (! isempty (given.background))
    [~, ~, info] = __maps__.solve_mixtures (model, groups.spectra);
    groups.spectra -= info.continuum;
  endif

  model = __naming__.name_materials (model, groups, given.labels,
                                     given.materials);
  gaps = isnan (given.library(model.bands,model.materials));
  if (any (gaps(:)))
    model.library(:,model.materials) = filled (model, groups, gaps);
    model = __naming__.name_materials (model, groups, given.labels,
                                       given.materials);
  endif
  model = __naming__.choose_endmembers (model, groups);
  [X, R] = __maps__.solve_mixtures (model, groups.spectra);
  model.shown = richest (model, X, as_read);
  ## A band's residuals are noise, and what the endmembers leave of the groups.
  left = (R .^ 2 - model.noise .^ 2 ./ groups.count) * groups.count';
  model.weights = 1 ./ sqrt (model.noise .^ 2
                             + max (left / sum (groups.count), 0));
  ## Pooling mends noise, and no other fault.
  model.pooling = [];
  noisy = (median (model.noise ./ mean (abs (groups.spectra), 2))
           > model.tolerance);
  if (! isempty (model.materials) && (noisy || ! model.adapted))
    model.pooling = __pooling__.learn_pooling (source, model, sample);
  endif
  model.flag = 1;
endfunction

function [pixels, fills] = read_albedo (read, white, r, c)
  [pixels, fills] = read (r, c);
  pixels.H = __naming__.albedo (pixels.H / white);
endfunction

## Albedo stretches the noise of dark groups, which then count for fewer pixels.
## It shrinks a relative misfit as it does the relative noise.
function [model, groups] = in_albedo (model, groups, white)
  albedo = @(r) __naming__.albedo (r / white);
  sigma = (albedo (groups.spectra + model.noise)
           - albedo (groups.spectra - model.noise)) / 2;
  model.tolerance *= (sum (sigma(:)) / sum (albedo (groups.spectra)(:) + eps)
                      * mean (abs (groups.spectra(:))) / mean (model.noise));
  model.noise = max (sqrt (sigma .^ 2 * groups.count' / sum (groups.count)),
                     eps);
  model.weights = 1 ./ model.noise;
  model.library = model.spectra = albedo (model.library);
  groups.count ./= max (sumsq (sigma, 1) / sumsq (model.noise), eps);
  groups.spectra = albedo (groups.spectra);
endfunction

## Once a spectrum is named, the scene tells what lies in its GAPS.
function A = filled (model, groups, gaps)
  [U, ~] = svd (groups.spectra .* model.weights .* sqrt (groups.count), "econ");
  U = U(:,1:min (end, rows (model.maps))) .* model.noise;
  A = merge (gaps, NaN, model.library(:,model.materials));
  fit = U * model.cslad (U, A, 0, -Inf, "Weights", model.weights);
  A = fit + __survey__.bridged (A - fit, model.wavelength);
endfunction

## For each map, the group that is richest in it, and its main spectrum there.
function shown = richest (model, X, as_read)
  held = model.contents * X ./ max (sum (X, 1), realmin);
  [~, group] = max (model.maps * held, [], 2);
  [~, main] = max (model.maps' .* (held(:,group) + 1), [], 1);
  shown = struct ("wavelength", model.wavelength,
                  "scene", as_read.scene(:,group),
                  "library", as_read.library(:,model.materials(main)));
endfunction
