## SPDX-License-Identifier: GPL-3.0-or-later

## model = name_materials (model, groups, labels, given)
##
## Which spectra of model.library the GROUPS bear out, unless they are GIVEN.
## labels.class numbers the map that each spectrum would go to, and labels.kin
## those that a user would take for the same thing.  MODEL gains
##
##   materials    indices into the library; a class comes with all its spectra
##   classes      for each of those, the number of its map
##   maps         the same as a matrix, with a row for each map
##   confidence   for each map, the chance that what it names is there
##   exact        true if these spectra explain the groups to within their noise
##   features     the feature_space in which they were named
##
## An exact library tells its spectra apart by their whole shape.  Any other
## must do so by their features.

function model = name_materials (model, groups, labels, given)
  c = __maps__.constants ();
  ## The whole library is affordable on a few groups.
  few = some_groups (groups, 1:c.few_groups:numel (groups.count));
  offered = merge (isempty (given), find (any (model.library, 1)), given);
  model.exact = mostly (explained (model, few, offered, 0), few);
  [model, chosen] = name_in (model, groups, labels, given, []);
  if (model.exact)
    ## Names that are no more than the scene's directions patch nothing, and may
    ## be a little off.
    slack = merge (numel (chosen) <= model.features.rank, c.slack, 0);
    [fits, clean] = explained (model, groups, model.materials, slack);
    model.exact = mostly (fits, groups);
    if (model.exact)
      ## What no name explains, such as a spike or a glint, is no evidence.
      model = name_in (model, some_groups (clean, fits), labels, given, chosen);
    else
      model = name_in (model, groups, labels, given, []);
    endif
  endif
endfunction

## True if the groups that FIT hold all but a few of the pixels.
function yes = mostly (fit, groups)
  most_missed = __maps__.constants ("exceptions") * sum (groups.count);
  yes = sum (groups.count(! fit)) < most_missed;
endfunction

function groups = some_groups (groups, which)
  groups = structfun (@(A) A(:,which), groups, "UniformOutput", false);
endfunction

## Which groups the MATERIALS fit to within noise and a relative SLACK, once
## spikes are taken out.
function [fits, groups] = explained (model, groups, materials, slack)
  c = __maps__.constants ();
  model.sums = false;
  model.spectra = model.library(:,materials);
  [~, R] = __maps__.solve_mixtures (model, groups.spectra);
  sizes = abs (R) ./ sqrt (model.noise .^ 2 ./ groups.count
                           + slack ^ 2 * meansq (groups.spectra, 1));
  fits = meansq (min (sizes, c.spike), 1) < c.exact;
  groups.spectra -= R .* (sizes > c.spike);
endfunction

## The argument of match_library.  Its components are the principal ones of the
## common groups that stand out from noise, and the outliers.
function scene = signal_subspace (model, groups)
  c = __maps__.constants ();
  mismatch = merge (model.exact, 0, c.mismatch);
  scene = __naming__.feature_space (model, groups, mismatch);
  root = sqrt (groups.count);
  common = (groups.spectra ./ model.noise .* root)(:,! groups.is_outlier);
  [~, S, V] = svd (common, "econ");
  scene.rank = max (nnz (S > c.margin * sum (sqrt (size (common)))), 1);
  T = root' .* blkdiag (V(:,1:scene.rank), eye (nnz (groups.is_outlier)));
  scene.B = scene.Y * T;
  if (model.exact)
    scene.variation = 0;
    ## A library can be shown to be exact only to within the noise of a group.
    power = max (median (sumsq (scene.Y .* root, 1)), scene.noise);
    scene.leak = c.exact * scene.noise / power;
  else
    varied = sqrt (c.variability * rows (T) * sumsq (scene.Y, 1))' .* T;
    scene.variation = varied' * varied;
    scene.leak = c.leak;
  endif
endfunction

function [model, chosen] = name_in (model, groups, labels, given, start)
  c = __maps__.constants ();
  scene = model.features = signal_subspace (model, groups);
  usable = any (scene.A, 1);
  ## The misfit of the best among so many that are not there.
  limit = numel (unique (labels.class(usable))) ^ (-2 / c.dimensions);
  found = __naming__.select_materials (scene, reshape (start, 1, []), limit,
                                       merge (model.exact, 1, limit));
  chosen = merge (isempty (given), found, given);
  model.materials = given;
  ## What else the scene holds is set aside, though it was not asked for.
  rest = [];
  for j = setdiff (found, chosen)(:)'
    if (! any (are_twins (scene.A(:,j), scene.A(:,chosen))))
      rest(end+1) = j;
    endif
  endfor
  confidence = support = zeros (size (chosen));
  for k = 1:numel (chosen)
    [confidence(k), support(k)] = posterior (scene, labels, [chosen, rest],
                                             chosen(k), limit);
  endfor
  if (isempty (given))
    kept = labels.class(chosen(support >= min ([c.likely, max(support)])));
    if (! model.exact && nnz (usable) <= c.freedom)
      main = main_parts (model, groups);
      main = main(! ismember (labels.class(main), kept));
      kept = [kept, labels.class(main)];
      chosen = [chosen, main];
      confidence(end+1:numel (chosen)) = c.likely;
    endif
    model.materials = find (ismember (labels.class, kept) & usable)(:)';
  endif
  classes = labels.class(model.materials);
  maps = unique (classes, "stable")(:);
  model.maps = double (maps == classes(:)');
  model.classes = (1:numel (maps)) * model.maps;
  model.confidence = max ([zeros(size (maps)), ...
                           confidence .* (maps == labels.class(chosen)(:)')],
                          [], 2)';
endfunction

## A few spectra seldom fit a whole one by chance.  So even one without
## features is as likely as not, if it gives most of the light of a group that
## they fit.
function main = main_parts (model, groups)
  [X, R] = __maps__.solve_mixtures (model, groups.spectra);
  light = model.weights' * abs (groups.spectra);
  good = model.weights' * abs (R) < __maps__.constants ("mismatch") * light;
  most = X .* (model.library' * model.weights) > light / 2;
  main = find (any (most & good & ! groups.is_outlier, 2))(:)';
endfunction

## For each column of A and each of B, whether the bands cannot tell them apart.
function yes = are_twins (A, B)
  sizes = vecnorm (A, 2, 1)' * vecnorm (B, 2, 1);
  yes = A' * B > __maps__.constants ("twin") * sizes;
endfunction

## The posterior chance of the kin of spectrum J, against all that could take
## its place, and against a mineral that the library lacks.  SUPPORT also counts
## the spectra that these bands cannot tell from it.
function [confidence, support] = posterior (scene, labels, chosen, j, limit)
  c = __maps__.constants ();
  kin = labels.kin == labels.kin(j);
  others = chosen(! kin(chosen));
  misfit = __naming__.match_library (scene, others);
  likelihood = (min (misfit) ./ [misfit, 1]) .^ (c.freedom / 2);
  likelihood(ismember (labels.kin, labels.kin(others))) = 0;
  chance = likelihood / sum (likelihood);
  in_library = 1 / (1 + (min (misfit) / limit) ^ 2 / 2);
  twins = are_twins (scene.A(:,j), scene.A);
  against = sum (chance([! kin, true])) / sum (chance(kin));
  confidence = in_library / (1 + against ^ (1 / c.temperature));
  support = in_library * sum (chance(kin | twins));
endfunction
