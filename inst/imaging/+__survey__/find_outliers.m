## SPDX-License-Identifier: GPL-3.0-or-later

## outliers = find_outliers (source, tiles, model, clean)
##
## The pixels of these TILES that stand out most from the CLEAN sample: a rare
## material is in no sample.  Each spectrum of the library puts forward one
## pixel, by its matched filter.

function outliers = find_outliers (source, tiles, model, clean)

  c = __maps__.constants ();
  E = clean .* model.weights;
  centre = mean (E, 2);
  Z = model.axes' * (E - centre);
  [V, power] = eig (Z * Z' / columns (Z), "vector");
  U = model.axes * V;
  whitened = @(E) E - U * ((1 - 1 ./ sqrt (max (power, 1))) .* (U' * E));
  unit = @(A) A ./ max (vecnorm (A, 2, 1), realmin);
  targets = model.library .* model.weights - centre;
  filters = whitened (unit (whitened (targets)));

  best = -Inf (1, columns (filters));
  seen = cleaned = zeros (size (filters));
  searched = 0;
  for tile = tiles
    pixels = source.read (tile.rows, tile.columns);
    H = pixels.H(model.bands,pixels.usable);
    searched += columns (H);
    if (! isempty (H))
      E = __admm_gat_pixels__ (model.threads, "remove spikes", H, model.weights,
                               U, c.spike, c.passes);
      [score, at] = max (E' * filters, [], 1);
      score -= centre' * filters;
      better = score > best;
      best(better) = score(better);
      seen(:,better) = H(:,at(better));
      cleaned(:,better) = E(:,at(better)) - centre;
    endif
    source.progress (tile.done);
  endfor

  kinds = unit (whitened (cleaned));
  picked = [];
  by_chance = sqrt (2 * log (numel (best) * searched));
  while (numel (picked) < c.outliers && max (best) > by_chance)
    [~, picked(end+1)] = max (best);
    best(kinds(:,picked(end))' * kinds > c.alike) = -Inf;
  endwhile
  ## What is narrow, or what no material at all can fit, is a spike.
  model.sums = false;
  outliers = seen(:,picked);
  R = outliers .* model.weights - U * (U' * (cleaned(:,picked) + centre));
  [~, order] = sort (model.wavelength);
  outliers(__survey__.find_spikes (R, order)) = NaN;
  [X, R, info] = __maps__.solve_mixtures (model, outliers);
  outliers = merge (__survey__.find_spikes (R .* model.weights),
                    model.library * X + info.continuum, outliers);
  outliers(:,any (isnan (outliers), 1)) = [];

endfunction
