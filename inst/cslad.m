## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{X} =} cslad (@var{G}, @var{H}, @var{lambda}, @var{gamma})
## @deftypefnx {} {@var{X} =} cslad (@var{G}, @var{H}, @var{lambda}, @var{gamma}, @var{tol}, @var{maxiter})
## @deftypefnx {} {@var{X} =} cslad (@dots{}, @var{name}, @var{value}, @dots{})
## @deftypefnx {} {[@var{X}, @var{info}] =} cslad (@dots{})
## Solve constrained sparse least absolute deviation (L1) problems exactly.
##
## For each column h of @var{H}, the column x of @var{X} solves
##
## @display
## minimize  sum (abs (h - G*x)) + sum (lambda .* abs (x))
## subject to  x >= gamma
## @end display
##
## @var{G} is m-by-n, @var{H} is m-by-N and @var{X} is n-by-N.  NaN in @var{H}
## leaves that observation out.  @var{lambda} (default 0) and @var{gamma}
## (default -Inf) broadcast to the size of @var{X}, and may be left out or
## @code{[]}.  If @var{G} has pages, each page of @var{H} is solved with its
## own.  @var{X} is single if @var{G} or @var{H} is.  @var{G} may be sparse.
##
## With a single h, there is one fit for each column of @var{lambda}, of the
## bounds, or of @code{Weights}, @code{Beq} or @code{Bineq}.  Sort such columns:
## each fit starts from the one before.  But a row of exactly n values is taken
## as one value for each unknown; to try n values of lambda, pass
## @code{ones (n, 1) * values}.
##
## Options are name/value pairs in any letter case, or a struct such as
## @code{optimset} makes, or a struct and then pairs.  None needs tuning.
##
## @table @code
## @item Upper
## Upper bounds on @var{X}.
##
## @item Aeq
## @itemx Beq
## Equalities @code{Aeq * X = Beq}, such as a sum of one.
##
## @item Aineq
## @itemx Bineq
## Inequalities @code{Aineq * X <= Bineq}, as for a monotone fit.
##
## @item Weights
## The weight of each residual, at least 0.  It broadcasts to the size of
## @var{H}.
##
## @item Quantile
## A q between 0 and 1, or one for each column.  A residual r then costs 2q*r
## above zero and 2(q-1)*r below.  With one h, a vector gives a column each.
##
## @item Tol
## The relative duality gap at which a column is solved: 1e-8, or 1e-4 for
## single input.
##
## @item Polish
## True by default: ADMM-GAT gets close and an exact finish lands on the
## optimum; small, sparse and very tall problems mostly need no ADMM.  False
## runs ADMM-GAT alone, until @code{Tol} or @code{MaxIter}.
##
## @item WarmStart
## The @var{info} of an earlier call on a similar problem of the same size.
##
## @item X0
## A first guess.
##
## @item MaxIter
## @itemx TimeLimit
## The most ADMM iterations (1000), and the most seconds (Inf).
##
## @item Threads
## @code{nproc} by default, within a container's quota.  The result does not
## depend on it.
##
## @item Display
## @qcode{"off"}, @qcode{"notify"} (the default: warnings, and a progress bar on
## a terminal), @qcode{"final"} or @qcode{"iter"}.
##
## @item History
## True records every ADMM iteration in @code{info.history}.
##
## @item Balance
## @itemx BalanceFactor
## @itemx BalanceRatio
## Which penalties adapt: @qcode{"full"} (rho and P, the default), @qcode{"rho"}
## or @qcode{"off"}; by what factor (2); and at what ratio of the residuals
## (10).
##
## @item Rho
## @itemx P
## The first penalties: rho for each column, and P for each of the n unknowns
## and then each row.  With either, ADMM runs on the data as given, unscaled.
## @end table
##
## The fields of @var{info} are:
##
## @table @code
## @item exitflag
## For each column: 1, optimal with a certified gap; 0, a limit came first; -2,
## infeasible; -3, no usable data (all missing, or an Inf); -4, a numerical
## failure, for which @code{info.message} names the cure.  With -2 or -3 the
## column of @var{X} is NaN.
##
## @item objective
## @itemx gap
## The objective of each column, and its relative distance from a lower bound.
##
## @item dual
## The vectors y that give those bounds, or that prove infeasibility.
##
## @item iterations
## @itemx pivots
## The work of ADMM-GAT and of the finish.
##
## @item message
## @itemx time
## @itemx rho
## @itemx P
## @itemx history
## @itemx state
## A summary, the seconds taken, the last penalties, the record of iterations,
## and what @code{WarmStart} needs.
## @end table
##
## This recovers a mixture of two out of 40 spectra, in spite of a spike:
##
## @example
## @group
## G = abs (sin ((1:30)' * (1:40) / 7));
## h = 0.7 * G(:,5) + 0.3 * G(:,22);
## h(10) += 50;
## x = cslad (G, h, 0.1, 0);
## disp (find (x)')
##   @print{} 5 22
## @end group
## @end example
##
## The guide is @file{doc/guide.md}, in the folder that
## @code{pkg list admm-gat} shows.
##
## @seealso{lad_admm_gat, cbp_admm_gat, unmix_cube, admm_gat}
## @end deftypefn

function [X, info] = cslad (varargin)

  if (nargout < 2)
    X = __admm_gat__ ("cslad", varargin{:});
  else
    [X, info] = __admm_gat__ ("cslad", varargin{:});
  endif

endfunction

%!demo
%! ## Three of 60 spectra, mixed, with noise and two spikes.
%! band = (1:80)';
%! G = exp (-((band - linspace (1, 80, 60)) / 3) .^ 2);
%! h = G(:,[12, 30, 47]) * [0.5; 0.3; 0.2] + 0.001 * randn (80, 1);
%! h([20, 55]) += 1;
%! [x, info] = cslad (G, h, 0.5, 0);
%! disp (info.message);
%! printf ("spectrum %d: %.3f\n", [find(x > 0.02), x(x > 0.02)]');

## One unknown and three observations: the slope of the fit is at most 3.
%!assert (cslad ([1; 1; 1], [2; 3; 7], 0.5), 3)
%!assert (cslad ([1; 1; 1], [2; 3; 7], 2), 2)
%!assert (cslad ([1; 1; 1], [2; 3; 7], 4), 0)
%!assert (cslad ([1; 1; 1], [2; 3; 7], 0, 5), 5)
%!assert (cslad ([1; 1; 1], [2; 3; 7], "Upper", 1), 1)

%!test
%! [x, info] = cslad (eye (2), [0.9; 0.5], 0, 0, "Weights", [2, 1],
%!                    "Aeq", [1, 1], "Beq", 1);
%! assert (x, [0.9; 0.1], 1e-15);
%! assert ([info.exitflag, info.objective], [1, 0.4], 1e-15);

%!error id=admm_gat:size cslad (ones (3, 2), ones (4, 2))
%!error id=admm_gat:value cslad (ones (3, 2), ones (3, 1), -1)
%!error id=admm_gat:bounds cslad (eye (2), [1; 1], 0, 2, "Upper", 1)
