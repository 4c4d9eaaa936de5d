## SPDX-License-Identifier: GPL-3.0-or-later

## model = learn_scene (job)
##
## All that is the same for every pixel: the model of survey_sample, with the
## materials and the pooling.  Once the materials are chosen the rest is learnt
## afresh, so to name them gives the same maps.  model.flag is 1, or else the
## exit flag of every pixel: -3 if none is usable, and 0 if time ran out.

function model = learn_scene (job)

  blank = struct ("materials", job.materials, "noise", [], "scale", 1,
                  "bands", false (size (job.bands)), "flag", -3, "fills", []);
  try
    sample = draw_sample (job);
    if (isempty (sample.pixels))
      model = setfield (blank, "fills", sample.fills);
      return;
    endif
    materials = job.materials;
    if (isempty (materials))
      materials = find_materials (job, sample);
    endif
    model = survey_sample (job, materials, sample.pixels);
    model.materials = materials;
    model.pooling = learn_pooling (job, model, sample);
    [model.flag, model.fills] = deal (1, sample.fills);
  catch problem;
    model = setfield (blank, "flag", unless_late (problem));
  end_try_catch

endfunction

function materials = find_materials (job, sample)
  ## The whole library is affordable on a few pixels.  What they use is enough
  ## to tell the noise and the spikes of all.
  few = some_pixels (1:min (columns (sample.pixels.H), 64), sample.pixels);
  [model, clean] = survey_sample (job, job.candidates, few);
  pixels = struct ("spectra", clean.seen, "count", double (few.usable));
  materials = likely_materials (model, pixels, job.candidates);

  [model, clean] = survey_sample (job, materials, sample.pixels);
  ## Gaps are filled from the scene.  If the library does not explain that, a
  ## spectrum would be chosen for its long gaps.
  if (median (model.noise .* model.weights) < 0.8
      && ! all (ismember (job.candidates, job.nearly_whole)))
    job.candidates = job.nearly_whole;
    materials = find_materials (job, sample);
    return;
  endif
  groups = group_alike (model, clean);
  materials = likely_materials (model, groups, job.candidates);
  ## A real spectrum may be a percent off the library's, and other
  ## materials can patch that.  Allow less if the main ones prove to fit better.
  model.mismatch = 0.01 ^ 2;
  [materials, ~, unexplained] = prune_materials (model, groups, materials,
                                                 numel (job.candidates));
  model.mismatch = min (model.mismatch, 25 * unexplained);
  materials = choose_materials (model, groups, job.candidates, materials);
  groups = find_suspects (job, model, materials, groups);
  materials = choose_materials (model, groups, job.candidates, materials);
  foreign = is_foreign (model, groups, materials);
  if (any (foreign))
    for name = {"spectra", "count", "trials"}
      groups.(name{1})(:,foreign) = [];
    endfor
    materials = prune_materials (model, groups, materials,
                                 numel (job.candidates));
  endif
endfunction

## A lone pixel that mixes many materials that are nowhere else, such as a
## glint, holds none of them.
function foreign = is_foreign (model, groups, materials)
  X = max (solve_mixtures (model, materials, groups.spectra), 0);
  lone = groups.count <= 2;
  shares = X ./ max (sum (X, 1), realmin);
  X(any (shares(:,! lone) > 0.02, 2) | all (lone),:) = 0;
  foreign = lone & sum (X, 1) .^ 2 > 4 * sumsq (X, 1);
endfunction
