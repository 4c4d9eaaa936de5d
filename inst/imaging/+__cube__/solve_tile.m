## SPDX-License-Identifier: GPL-3.0-or-later

## [X, info, G] = solve_tile (job, cube, r, c)
##
## Calls cslad for the rows R and columns C of the image in a
## cube_job.  G is the part of job.G that it used.  INFO gains the number of
## pixels for which that is rank_deficient.

function [X, info, G] = solve_tile (job, cube, r, c)

  G = job.G;
  layout = {numel(r) * numel(c), 1};
  if (size (G, 3) > 1)
    G = G(:,:,c);
    layout = {numel(r), numel(c)};
  endif
  as_columns = @(A) reshape (permute (A, [3, 1, 2]), [], layout{:});

  tile = full (cube(r,c,:));
  missing = ! job.mask(r,c) | __cube__.is_fill (tile, job.no_data);
  tile = cast (tile, job.class);
  tile(missing) = NaN;

  options = job.options;
  options.TimeLimit = max (job.time_limit - toc (job.clock), 0);
  options.Weights = job.weights(:);
  if (rows (job.weights) > 1 || columns (job.weights) > 1)
    weights = job.weights(min (r, end), min (c, end), :);
    options.Weights = as_columns (weights);
  endif
  H = as_columns (tile);
  if (! isempty (job.background))
    upper = job.background_upper ((! isnan (H) & options.Weights > 0)(:,:));
    options.Upper = [repmat(options.Upper, 1, columns (upper)); upper];
    if (columns (upper) > 1)
      options.Upper = reshape (options.Upper, [], layout{:});
    endif
  endif
  if (! isempty (job.x0))
    options.X0 = as_columns (resize (job.x0(r,c,:),
                                     numel (r), numel (c), columns (G)));
    options.X0(! isfinite (options.X0)) = 0;
  endif

  try
    [X, info, count] = __admm_gat__ ("cslad", G, H, job.lambda, job.lower,
                                     options);
  catch problem;
    rethrow (struct ("identifier", problem.identifier, "message",
                     regexprep (problem.message, "^cslad", "unmix_cube")));
  end_try_catch
  info.rank_deficient = count;
  ## On a map, the zeros of a pixel that time did not reach would look solved.
  untouched = info.exitflag == 0 & info.iterations + info.pivots == 0;
  X(:,untouched(:)) = NaN;

endfunction
