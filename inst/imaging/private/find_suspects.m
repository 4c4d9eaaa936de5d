## SPDX-License-Identifier: GPL-3.0-or-later

## groups = find_suspects (job, model, materials, groups)
##
## Adds to the GROUPS, each as one of its own, the pixels of the whole scene
## that these MATERIALS explain worst: a rare material is in no sample.

function groups = find_suspects (job, model, materials, groups)

  most = 24;
  A = model.weights .* model.library;
  span = orth (A(:,materials));
  ## What each other material has that these have not.
  D = A(:,setdiff (job.candidates, materials));
  D -= span * (span' * D);
  D ./= max (vecnorm (D), realmin);
  if (isempty (D))
    return;
  endif

  best = struct ("spectra", zeros (rows (A), 0), "score", [], "kind", []);
  trials = 0;
  for tile = scene_tiles (job, "search")
    pixels = read_pixels (job, tile.rows, tile.columns);
    H = pixels.H(model.bands,:);
    [~, R] = solve_mixtures (model, materials, H, pixels);
    R = cut_short (R .* model.weights);
    [score, kind] = max (D' * R, [], 1);
    ## A pixel may also lie in their span, but outside their mixtures.
    inside = vecnorm (span' * R, 2, 1) - sqrt (columns (span));
    kind(inside > score) = 0;
    score = max (score, inside);
    new = find (pixels.usable);
    new = new(leaders (score(new), kind(new), most));
    best = some_pixels (leaders ([best.score, score(new)],
                                 [best.kind, kind(new)], most),
                        best, struct ("spectra", H(:,new), "score", score(new),
                                      "kind", kind(new)));
    trials += nnz (pixels.usable);
    show_progress (job, tile.done);
  endfor

  ## What no material at all can fit is a spike.
  [~, R] = solve_mixtures (model, job.candidates, best.spectra);
  best.spectra(find_spikes (model.weights .* R)) = NaN;
  groups.spectra = [groups.spectra, best.spectra];
  groups.count(end+1:columns (groups.spectra)) = 1;
  groups.trials(end+1:columns (groups.spectra)) = trials + 1;

endfunction

## The MOST highest scores, with at most four of a kind, so that one rare
## material cannot crowd out the others.
function order = leaders (score, kind, most)
  [~, order] = sort (score, "descend");
  [sorted, by_kind] = sort (kind(order));
  crowded = [false(1, 4), sorted(5:end) == sorted(1:end-4)](1:numel (order));
  order(by_kind(crowded)) = [];
  order = order(1:min (end, most));
endfunction
