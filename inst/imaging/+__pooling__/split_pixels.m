## SPDX-License-Identifier: GPL-3.0-or-later

## [Z, rest, B, X] = split_pixels (model, pixels)
##
## Fits the PIXELS robustly, as X, takes their spikes and gaps from that, and
## parts them as B * Z + rest.  B spans the materials, such that the noise in Z
## is white and of size one.  REST is the background, and as much of the
## residual as is not noise.  Pixels without data are NaN in both.

function [Z, rest, B, X] = split_pixels (model, pixels)

  [X, R, info] = __maps__.solve_mixtures (model, pixels.H(model.bands,:),
                                          pixels.trust);
  A = model.weights .* model.spectra;
  R .*= model.weights;
  spikes = __survey__.find_spikes (R);
  R(spikes) = 0;
  if (! isempty (pixels.trust))
    R .*= pixels.trust(model.bands,:);
  endif

  Q = orth (A);
  noise = model.noise .* model.weights;
  [~, T] = qr (noise .* Q, 0);
  B = Q * T' ./ model.weights;
  inside = Q' * R;
  Z = T' \ (Q' * A * X + inside);

  ## James and Stein's estimate of what is left.  A trace always stays, since a
  ## perfect fit is a degenerate problem, and three times as slow.
  R -= Q * inside;
  expected = (mean (noise .^ 2 .* (1 - sumsq (Q, 2)))
              * (rows (R) - sum (spikes, 1)));
  R .*= max (1 - expected ./ max (sumsq (R, 1), realmin), 0.01);
  rest = R ./ model.weights + info.continuum;

endfunction
