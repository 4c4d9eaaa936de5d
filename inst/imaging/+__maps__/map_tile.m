## SPDX-License-Identifier: GPL-3.0-or-later

## [maps, found, fills] = map_tile (source, model, r, c)
##
## The maps in rows R and columns C of the scene.  FOUND has the maps unknown,
## residual, exitflag and gap, and FILLS is as from the SOURCE.

function [maps, found, fills] = map_tile (source, model, r, c)

  if (isempty (model.pooling))
    [pixels, fills] = source.read (r, c);
    H = pixels.H(model.bands,:);
    [X, ~, info] = __maps__.solve_mixtures (model, H, pixels.trust);
  else
    [pooled, H, fills] = __pooling__.pool_pixels (source, model, r, c);
    [X, ~, info] = __maps__.solve_mixtures (model, pooled);
    ## A fit that is perfect but for rounding has no proof, and no noise.
    perfect = info.exitflag == -4;
    if (any (perfect))
      pooled(:,perfect) = H(:,perfect);
      [X, ~, info] = __maps__.solve_mixtures (model, pooled);
    endif
  endif

  ## What the named materials leave, with spikes cut short, beside the noise.
  fit = __maps__.as_fit (model, H, model.spectra .* model.named, X, info);
  sums = __admm_gat_pixels__ (model.threads, "sum misfit", fit{:}, model.noise);
  left = sums(1,:);
  named = sums(2,:);
  ## The mean size of a normal number.
  noise = sqrt (2 / pi) * sums(3,:);
  unknown = max (left - noise, 0);
  unknown ./= max (unknown + named, realmin);

  X = model.maps * model.contents * X;
  if (model.adapted)
    X .*= (1 - unknown) ./ max (sum (X, 1), realmin);
  endif
  as_map = @(A) reshape (A.', numel (r), numel (c), rows (A));
  maps = as_map (X);
  found.unknown = as_map (merge (noise > 0, unknown, NaN));
  found.exitflag = as_map (info.exitflag);
  found.gap = as_map (info.gap);
  found.residual = as_map (left ./ noise);

endfunction
