## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {[@var{x}, @var{z}] =} admm_gat (@var{xstep}, @var{zstep}, @var{A}, @var{B}, @var{c})
## @deftypefnx {} {[@var{x}, @var{z}] =} admm_gat (@dots{}, @var{name}, @var{value}, @dots{})
## @deftypefnx {} {[@var{x}, @var{z}, @var{info}] =} admm_gat (@dots{})
## Run ADMM with generalized augmented terms on a splitting of your own.
##
## @display
## minimize  f(x) + g(z)
## subject to  A*x + B*z = c
## @end display
##
## @var{A} and @var{B} have p rows.  They are dense or sparse, or scalars that
## stand for multiples of the identity.  Each column of @var{c} is a problem of
## its own.  If both are scalars, @var{c} must have all its p rows.
##
## You give the two minimisations as function handles.  @code{xstep (v, W)}
## returns the x that minimises @code{f(x) + (A*x - v)' * W * (A*x - v) / 2},
## and @code{zstep (v, W)} does the same for g and @var{B}.  They are called for
## one column at a time.  @code{W = rho * P} is a p-by-p diagonal matrix, which
## takes only p values of memory, and @code{diag (W)} is its diagonal.
##
## A handle with a third argument gets the number of the column.  One with a
## fourth can keep a factorisation: it gets back what it last returned as its
## second result for that column, or @code{[]} if W has changed since.
##
## @example
## @group
## function [x, R] = fit_step (D, b, v, W, R)
##   if (isempty (R))
##     R = chol (D' * D + W);
##   endif
##   x = R \ (R' \ (D' * b + W * v));
## endfunction
## xstep = @@(v, W, k, R) fit_step (D, b(:,k), v, W, R);
## @end group
## @end example
##
## The options are @code{Tol}, @code{MaxIter}, @code{TimeLimit}, @code{Balance},
## @code{BalanceFactor}, @code{BalanceRatio}, @code{Rho}, @code{P}, @code{X0},
## @code{Display} and @code{History}, as in @code{cslad}.  A few trial calls of
## the two steps find a first rho that suits the units of your data.  They are
## not made if you give @code{Rho} or @code{P}, which then start at 1, or turn
## @code{Balance} off.  @code{P} may also be a symmetric positive definite
## matrix; W is then full, and only rho adapts.
##
## A column stops, with @code{info.exitflag} 1, when its primal and dual
## residuals are below @code{Tol} times their terms.  That is no proof of
## optimality: no gap is certified, so @code{info.gap} is Inf and
## @code{info.objective} is NaN.  The flag is 0 at a limit, and -4 if a step
## returned NaN or Inf.  @code{info.dual} is the multiplier of the constraint.
##
## This solves a lasso, with f(x) = @code{sumsq (D*x - b) / 2},
## g(z) = @code{norm (z, 1)} and x = z:
##
## @example
## @group
## D = [2, 0, 0; 0, 1, 0; 0, 0, 1; 0, 1, 0];
## b = [4.5; 3; 0.2; 4];
## xstep = @@(v, W) (D' * D + W) \ (D' * b + W * v);
## zstep = @@(v, W) -sign (v) .* max (abs (v) - 1 ./ diag (W), 0);
## [~, z] = admm_gat (xstep, zstep, 1, -1, zeros (3, 1));
## printf ("%.4f %.4f %.4f\n", abs (z))
##   @print{} 2.0000 3.0000 0.0000
## @end group
## @end example
##
## The guide is @file{doc/guide.md}, in the folder that
## @code{pkg list admm-gat} shows.
##
## @seealso{cslad, lad_admm_gat, cbp_admm_gat}
## @end deftypefn

function [x, z, info] = admm_gat (varargin)

  if (nargout < 2)
    x = __admm_gat__ ("admm_gat", varargin{:});
  elseif (nargout < 3)
    [x, z] = __admm_gat__ ("admm_gat", varargin{:});
  else
    [x, z, info] = __admm_gat__ ("admm_gat", varargin{:});
  endif

endfunction

%!demo
%! ## Total variation: x is near b, and z = diff (x) is sparse.
%! truth = repelem ([0; 2; 1], 40);
%! b = truth + 0.2 * randn (120, 1);
%! D = diff (speye (120));
%! xstep = @(v, W) (speye (120) + D' * W * D) \ (b + D' * W * v);
%! zstep = @(v, W) -sign (v) .* max (abs (v) - 2 ./ diag (W), 0);
%! [x, z, info] = admm_gat (xstep, zstep, D, -1, 0, "Tol", 1e-6);
%! disp (info.message);
%! printf ("error %.2f before, %.2f after\n", norm (b - truth),
%!         norm (x - truth));

## The point of the positive orthant that is nearest to b.
%!test
%! b = [3; -1; 2];
%! [~, z, info] = admm_gat (@(v, W) (eye (3) + W) \ (b + W * v),
%!                          @(v, W) max (-v, 0), 1, -1, zeros (3, 1));
%! assert (z, [3; 0; 2], 1e-6);
%! assert ([info.exitflag, info.gap], [1, Inf]);

%!error id=admm_gat:type admm_gat (1, 2, 1, -1, 0)
%!error id=admm_gat:handle admm_gat (@(v, W) [v; v], @(v, W) v, 1, -1, 0)
