## SPDX-License-Identifier: GPL-3.0-or-later

## [Z, rest, B] = split_pixels (model, pixels)
##
## Fits the PIXELS robustly, takes their spikes and gaps from that, and
## parts them as B * Z + rest.  B spans the materials, such that the noise in Z
## is white and of size one.  REST is the background, and as much of the
## residual as is not noise.  Pixels without data are NaN in both.

function [Z, rest, B] = split_pixels (model, pixels)

  H = pixels.H(model.bands,:);
  [X, ~, info] = __maps__.solve_mixtures (model, H, pixels.trust);
  trust = [];
  if (! isempty (pixels.trust))
    trust = pixels.trust(model.bands,:);
  endif
  A = model.weights .* model.spectra;
  Q = orth (A);
  noise = model.noise .* model.weights;
  [~, T] = qr (noise .* Q, 0);
  B = Q * T' ./ model.weights;
  variance = mean (noise .^ 2 .* (1 - sumsq (Q, 2)));
  fit = __maps__.as_fit (model, H, model.spectra, X, info);
  [inside, rest] = __admm_gat_pixels__ (model.threads, "split", fit{:}, trust,
                                        Q, variance);
  Z = T' \ (Q' * A * X + inside);

endfunction
