## SPDX-License-Identifier: GPL-3.0-or-later

## [X, R, info] = solve_mixtures (model, H, trust)
##
## Fits the pixels H with model.spectra, as a MODEL of survey_sample says.  X
## has their abundances and R the residuals.  info.continuum is the fitted
## background, and info.free () is false where the fit was made to meet H.
## TRUST multiplies the weights of the bands.

function [X, R, info] = solve_mixtures (model, H, trust = [])

  own = columns (model.spectra);
  extra = columns (model.continuum);
  ## Where nothing is named, a column of zeros still gives each pixel its flag.
  G = [model.spectra, model.continuum, zeros(rows (H), own == 0)];
  lower = resize ([zeros(own, 1); model.lower], columns (G), 1);
  options.Weights = model.weights;
  if (! isempty (trust))
    options.Weights = model.weights .* trust(model.bands,:);
  endif
  if (extra > 0)
    upper = model.upper (! isnan (H) & options.Weights > 0);
    options.Upper = resize ([Inf(own, columns (upper)); upper], columns (G),
                            columns (upper));
  endif
  if (model.sums && own > 0)
    options.Aeq = [ones(1, own), zeros(1, extra)];
    options.Beq = 1;
  endif
  if (any (model.brightest < Inf))
    shade = model.brightest < __admm_gat_pixels__ (model.threads, "light", H);
    if (any (shade(:)))
      options.Upper = merge (shade, 0, Inf);
    endif
  endif

  pairs = [fieldnames(options), struct2cell(options)]';
  [X, info] = model.cslad (G, H, model.prices, lower, pairs{:});
  if (isargout (2))
    R = H - G * X;
  endif
  info.continuum = 0;
  if (extra > 0)
    info.continuum = model.continuum * X(own + (1:extra),:);
  endif
  info.free = @() info.state.basis(columns (G) + (1:rows (G)),:);
  X = X(1:own,:);

endfunction
