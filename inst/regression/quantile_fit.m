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
## @qcode{"sandwich"} (the default) takes each row's density from two more fits,
## as quantreg's @code{nid} does.  @qcode{"kernel"} takes it from the residuals,
## as @code{ker} does.  Both allow for noise that differs between rows.
## @qcode{"bootstrap"} resamples the rows, and @qcode{"none"} gives just the
## coefficients.
##
## @item Cluster
## A number or a string for each row.  The bootstrap, which this implies, then
## resamples whole groups.
##
## @item Replicates
## @itemx Seed
## Of the bootstrap: 200 and 0.  The state of @code{rand} is left as it was.
##
## @item Weights
## The weight of each row's residual.  They are no counts of equal rows.
##
## @item Names
## @itemx Alpha
## @itemx Threads
## The names of the columns; the intervals cover 1 - Alpha (0.05); and as in
## @code{cslad}.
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
## @itemx r1
## For each quantile, a page; and Koenker and Machado's share of the objective
## of a constant that the fit removes.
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
  [covariance, reasons] = covariances (job, data, X);
  X(! data.identified,:) = NaN;
  if (! all (data.identified))
    reasons = [{about(job, ! data.identified, data.cause)}, reasons];
  endif

  n = columns (job.A);
  se = sqrt (reshape (covariance, n ^ 2, [])(1:n + 1:end,:));
  [p, reach] = student_t (X ./ se, data.freedom, job.alpha);
  [~, constant] = job.solve (ones (size (job.h)), job.h, job.weights, job.q);
  counts = sprintf ("%d rows, and %d left out", rows (data.h),
                    rows (job.h) - rows (data.h));
  beyond = min (job.q, 1 - job.q) * rows (data.h);
  if (any (beyond < 5 * n & any (se > 0, 1)))
    counts = [counts, "; with under five rows beyond a quantile for each ", ...
              "coefficient, its intervals tend to be too short"];
  endif
  result = struct ("coefficients", X, "se", se, "lower", X - reach * se,
                   "upper", X + reach * se, "p", p, "covariance", covariance,
                   "quantile", job.q,
                   "r1", 1 - info.objective ./ constant.objective,
                   "observations", rows (data.h),
                   "omitted", rows (job.h) - rows (data.h),
                   "message", strjoin ([{counts}, reasons], "; "), "info",
                   info);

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
