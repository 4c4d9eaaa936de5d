## SPDX-License-Identifier: GPL-3.0-or-later

## [X, R, info] = solve_mixtures (model, materials, H, extras)
##
## Fits the spectra H with these MATERIALS of a model from survey_sample.  X has
## their abundances and R the residuals.  info.continuum is the fitted
## background, and info.free () is false where the fit was made to meet H.
##
## EXTRAS may have trust, which multiplies the weights of the bands; prices,
## which are cslad's lambda; and start, abundances that are nearly right.

function [X, R, info] = solve_mixtures (model, materials, H, extras = struct ())

  G = [model.library(:,materials), model.continuum];
  own = 1:numel (materials);
  extra = columns (model.continuum);
  prices = __gat__.take (extras, "prices", 0);
  lambda = [prices .* ones(numel (own), 1); zeros(extra, columns (prices))];
  options = struct ("Weights", model.weights, "Display", "off",
                    "Threads", model.threads, "TimeLimit", model.time_left ());
  if (isfield (extras, "trust") && ! isempty (extras.trust))
    options.Weights = model.weights .* extras.trust(model.bands,:);
  endif
  if (isfield (extras, "start") && extra == 0)
    options.X0 = max (extras.start, 0);
    options.MaxIter = 0;
  endif
  if (extra > 0)
    upper = model.upper (! isnan (H) & options.Weights > 0);
    options.Upper = [Inf(numel (own), columns (upper)); upper];
  endif
  if (model.sums)
    options.Aeq = [ones(size (own)), zeros(1, extra)];
    options.Beq = 1;
  endif

  [X, info] = cslad (G, H, lambda, [zeros(size (own')); model.lower], options);
  if (any (info.exitflag == 0))
    __gat__.fail ("map_materials", "time_limit", "TimeLimit has passed");
  endif
  if (isargout (2))
    R = G * -X;
    R += H;
  endif
  info.continuum = 0;
  if (extra > 0)
    info.continuum = model.continuum * X(numel (own) + 1:end,:);
  endif
  info.free = @() info.state.basis(columns (G) + (1:rows (G)),:);
  X = X(own,:);

endfunction
