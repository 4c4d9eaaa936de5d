## SPDX-License-Identifier: GPL-3.0-or-later

## fit = __maps__.as_fit (model, H, spectra, X, info)
##
## The arguments by which __admm_gat_pixels__ takes a fit from solve_mixtures.

function fit = as_fit (model, H, spectra, X, info)
  background = merge (isempty (model.continuum), [], info.continuum);
  fit = {H, model.weights, spectra, X, background, __maps__.constants("spike")};
endfunction
