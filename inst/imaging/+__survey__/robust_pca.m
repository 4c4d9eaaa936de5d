## SPDX-License-Identifier: GPL-3.0-or-later

## [clean, noise, U] = robust_pca (H, clean, spread, least, order)
##
## The pixels H without spikes and gaps, each band's NOISE, and the orthonormal
## directions of the signal in units of that.  CLEAN and SPREAD are first
## guesses, and ORDER sorts the bands.  A library does not explain a real scene
## to within its noise, but the scene's own principal components do.
##
## Each band is predicted from the others, so a spike cannot vouch for itself.
## The rank rises in steps, so that stripes go before they become components.
## Until it is full, an absorption may stand out too; but that is not narrow.

function [clean, noise, U] = robust_pca (H, clean, spread, least, order)
  for most = __maps__.constants ("ranks")
    U = __survey__.signal_directions (clean ./ spread);
    U = U(:,1:min (end, most));
    free = max (1 - sumsq (U, 2), eps);
    dual = U ./ spread;
    U .*= spread;
    fit = clean - (clean - U * (dual' * clean)) ./ free;
    R = H - fit;
    noise = __survey__.band_spread (R, least);
    spikes = __survey__.find_spikes (R ./ noise,
                                     merge (isfinite (most), order, []));
    clean = merge (spikes, fit, H);
    spread = max (sqrt (meansq (clean - fit, 2)), noise);
  endfor
  noise = max (noise .* sqrt (free / (1 - columns (U) / columns (H))), least);
  U = orth (U ./ noise);
endfunction
