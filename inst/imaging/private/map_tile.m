## SPDX-License-Identifier: GPL-3.0-or-later

## [maps, found, fills] = map_tile (job, model, r, c)
##
## The maps of model.materials in rows R and columns C of the scene.  FOUND has
## the maps residual, exitflag and gap, and FILLS is as from read_pixels.  Each
## pixel is relieved of its noise, as far as model.pooling tells that, and then
## solved.

function [maps, found, fills] = map_tile (job, model, r, c)

  reach = model.pooling.reach;
  around = @(part, all) (max (part(1) - reach, all(1))
                         :min (part(end) + reach, all(end)));
  [r_all, c_all] = deal (around (r, job.context{1}),
                         around (c, job.context{2}));
  [pixels, fills] = read_pixels (job, r_all, c_all);
  [Z, rest, B, X] = split_pixels (model, pixels);
  D = Z - expected_pixels (model.pooling, Z, numel (r_all));

  own = (r' - r_all(1) + 1 + numel (r_all) * (c - c_all(1)))(:);
  [~, noise] = surprise_law (model.pooling, D(:,own));
  pooled = B * (Z(:,own) - noise);
  pooled += rest(:,own);
  [X, ~, info] = solve_mixtures (model, model.materials, pooled,
                                 struct ("start", X(:,own)));
  R = pixels.H(model.bands,own);
  R -= model.library(:,model.materials) * X;
  R -= info.continuum;

  as_map = @(A) reshape (A.', numel (r), numel (c), []);
  maps = as_map (X);
  found.exitflag = as_map (info.exitflag);
  found.gap = as_map (info.gap);
  found.residual = as_map (in_noise (R, model));

endfunction

## The mean size of the residuals over that of the noise, with spikes cut short.
function ratio = in_noise (R, model)
  noise = sqrt (2 / pi) * model.noise .* model.weights;
  expected = sum (noise) - noise' * isnan (R);
  R .*= model.weights;
  ratio = norm (cut_short (R), 1, "columns") ./ expected;
  ratio(all (isnan (R), 1)) = NaN;
endfunction
