## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {} quantile_fit (@var{A}, @var{h}, @var{q})
## @deftypefnx {} {@var{fit} =} quantile_fit (@var{A}, @var{h}, @var{q}, @var{name}, @var{value}, @dots{})
## Fit a quantile regression, with standard errors, intervals and p values.
##
## It fits the quantiles @var{q} (0.5 if left out) of @var{h} as @code{A * x},
## by @code{lad_admm_gat}.  For an intercept, give @var{A} a column of ones.
## Rows with a NaN, or of weight 0, are left out.  Without an output argument it
## prints a table.  Options are name/value pairs, or a struct:
##
## @table @code
## @item Errors
## How the standard errors are found.  @qcode{"sandwich"} (the default)
## estimates the density of each row from two more fits, at q plus and minus
## Hall and Sheather's bandwidth, as quantreg's @code{nid} does.
## @qcode{"kernel"} estimates it from the residuals, as @code{ker} does.  Both
## allow for noise that differs between rows.  @qcode{"bootstrap"} resamples the
## rows, and
## @qcode{"none"} gives just the coefficients.
##
## The first three give errors that are far too small on counts and ratings,
## where many values of @var{h} are equal; the message then says so.  If
## @code{Errors} is left out, such ties are broken by adding a little random
## noise, called jitter.  The coefficients stay those of @var{h} itself, while
## the errors, intervals and p values are those of the jittered @var{h}.  So a
## coefficient that sticks at 0 can have a small p value.
##
## @item Cluster
## A number or a string for each row.  The bootstrap, which this implies, then
## resamples whole groups.
##
## @item Replicates
## The number of bootstrap samples (200).
##
## @item Seed
## The seed of the bootstrap and the jitter (0).  The state of @code{rand} is
## left as it was.
##
## @item Weights
## The weight of each row's residual.  They are not frequency weights: a weight
## of 2 does not count as two observations.
##
## @item Names
## A name for each column of @var{A}.
##
## @item Alpha
## The intervals cover 1 - Alpha (0.05).
##
## @item Threads
## As in @code{cslad}.
## @end table
##
## The fields of @var{fit} are:
##
## @table @code
## @item coefficients
## @itemx se
## @itemx lower
## @itemx upper
## @itemx p
## Each has a row for each column of @var{A}, and a column for each
## @code{quantile}.  Intervals and p values use Student's t, with the rows less
## the rank as degrees of freedom, or the clusters less one.
##
## @item covariance
## @code{covariance(:,:,k)} is that of the coefficients of the k-th quantile.
##
## @item r1
## Koenker and Machado's pseudo R squared: one less the ratio of the loss to
## that of a fit with only an intercept.
##
## @item observations
## @itemx omitted
## How many rows were used, and left out.
##
## @item message
## @itemx info
## Those counts and the reason for each NaN, and the solver's @var{info}.
## @end table
##
## What the data do not determine is NaN, with the warning
## @code{admm_gat:undetermined}.
##
## @example
## @group
## t = (1:200)' / 100;
## h = 1 + 2 * t + (1 + t) .* sin ((1:200)' .^ 2);
## fit = quantile_fit ([ones(200, 1), t], h, 0.75);
## printf ("%.1f +- %.1f\n", [fit.coefficients, fit.se]')
##   @print{} 1.7 +- 0.2
##   @print{} 2.8 +- 0.2
## @end group
## @end example
##
## The guide is @file{doc/guide.md}, in the folder that
## @code{pkg list admm-gat} shows.
##
## @seealso{lad_admm_gat, cslad}
## @end deftypefn

function fit = quantile_fit (A, h, varargin)

  if (nargin < 2)
    __gat__.fail ("quantile_fit", "usage", ["too few arguments; call it ", ...
                                            "as quantile_fit (A, h, q, ...)"]);
  endif
  job = fit_job (A, h, varargin{:});
  [X, info] = job.solve (job.A, job.h, job.weights, job.q);
  data = usable_part (job);
  [result, remarks, reasons] = inference (job, data, X);
  [~, constant] = job.solve (ones (size (job.h)), job.h, job.weights, job.q);
  result.quantile = job.q;
  result.r1 = 1 - info.objective ./ constant.objective;
  result.observations = rows (data.h);
  result.omitted = rows (job.h) - rows (data.h);
  counts = sprintf ("%d rows, and %d left out", result.observations,
                    result.omitted);
  result.message = strjoin ([{counts}, remarks, reasons], "; ");
  result.info = info;

  if (any (info.exitflag != 1 & info.exitflag != -3))
    warning ("admm_gat:not_optimal", "quantile_fit: %s", info.message);
  endif
  if (nargout == 0)
    print_fit (job, result);
  else
    fit = result;
    if (! isempty (reasons))
      warning ("admm_gat:undetermined", "quantile_fit: %s",
               strjoin (reasons, "; "));
    endif
  endif

endfunction

%!demo
%! ## The noise grows with income, so the slope grows with the quantile.
%! income = 1 + 9 * rand (300, 1);
%! spent = 1 + income .* (0.5 + 0.1 * randn (300, 1));
%! quantile_fit ([ones(300, 1), income], spent, [0.1, 0.9],
%!               "Names", {"constant", "income"})

%!assert (quantile_fit ([1; 1; 1], [1; 5; 2], "Errors", "none").coefficients, 2)
%!error id=admm_gat:usage quantile_fit (1)
%!error id=admm_gat:size quantile_fit (ones (3, 1), ones (3, 2))
%!error <third argument> quantile_fit (1, 1, "tau", 0.5)
%!error <"sandwich"> quantile_fit (1, 1, "Errors", "iid")
