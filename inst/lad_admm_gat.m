## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{X} =} lad_admm_gat (@var{A}, @var{H})
## @deftypefnx {} {@var{X} =} lad_admm_gat (@var{A}, @var{H}, @var{tol}, @var{maxiter})
## @deftypefnx {} {@var{X} =} lad_admm_gat (@dots{}, @var{name}, @var{value}, @dots{})
## @deftypefnx {} {[@var{X}, @var{info}] =} lad_admm_gat (@dots{})
## Solve robust L1 (least absolute deviation) and quantile regressions exactly.
##
## For each column h of @var{H}, the column x of @var{X} solves
##
## @display
## minimize  sum (abs (h - A*x))
## @end display
##
## @var{A} is m-by-n, @var{H} is m-by-N and @var{X} is n-by-N.  For an
## intercept, give @var{A} a column of ones.  NaN in @var{H} leaves that
## observation out.  If @var{A} is rank deficient, @var{X} is one of the optima,
## with a warning.  @var{A} may be sparse.
##
## Options are name/value pairs, or a struct:
##
## @table @code
## @item Weights
## The weight of each residual, at least 0.  It broadcasts to the size of
## @var{H}; with one h, each column gives a fit.
##
## @item Quantile
## The quantile to fit (0.5), or one for each column.  With one h, a vector
## gives a column each.  It must be given by name: a third argument is
## @var{tol}.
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
## @end table
##
## @code{info.exitflag} is 1 for each column whose optimality was proved.  The
## proof is y = @code{info.dual}: @code{A' * y} is zero, @code{h' * y} equals
## @code{info.objective}, and y lies between 2 (q - 1) w and 2 q w, which for
## a plain median is @code{abs (y) <= 1}.
##
## @code{MaxIter}, @code{TimeLimit}, @code{X0}, @code{Threads}, @code{Display},
## @code{History}, the options for the penalties and the other fields of
## @var{info} are as in @code{cslad}.
##
## This fits a line, whatever the last point does:
##
## @example
## @group
## t = (1:6)';
## x = lad_admm_gat ([ones(6, 1), t], [3; 5; 7; 9; 11; 100]);
## disp (x')
##   @print{} 1 2
## @end group
## @end example
##
## The guide is @file{doc/guide.md}, in the folder that
## @code{pkg list admm-gat} shows.
##
## @seealso{quantile_fit, cslad, cbp_admm_gat, admm_gat}
## @end deftypefn

function [X, info] = lad_admm_gat (varargin)

  if (nargout < 2)
    X = __admm_gat__ ("lad_admm_gat", varargin{:});
  else
    [X, info] = __admm_gat__ ("lad_admm_gat", varargin{:});
  endif

endfunction

%!demo
%! ## One point in ten is wild.  The truth is 1 + 2 t.
%! t = linspace (0, 1, 200)';
%! A = [ones(200, 1), t];
%! h = A * [1; 2] + 0.05 * randn (200, 1);
%! h(5:10:end) += 20;
%! printf ("least squares:            %.2f + %.2f t\n", A \ h);
%! printf ("least absolute deviation: %.2f + %.2f t\n", lad_admm_gat (A, h));

%!assert (lad_admm_gat (ones (4, 1), [9; 1; NaN; 4]), 4)
%!assert (lad_admm_gat (ones (5, 1), [9; 1; 4; -3; 2e9]), 4)
%!assert (lad_admm_gat (ones (9, 1), 1:9, "Quantile", [0.15, 0.5, 0.8]),
%!        [2, 5, 8])

%!test
%! A = [ones(8, 1), (1:8)'];
%! h = [1; 3; 2; 7; 5; 4; 30; 8];
%! [x, info] = lad_admm_gat (A, h);
%! assert (info.exitflag, 1);
%! assert (max (abs (info.dual)) <= 1);
%! assert (A' * info.dual, [0; 0], 1e-13);
%! assert (h' * info.dual, norm (h - A * x, 1), 1e-13);

%!warning id=admm_gat:rank_deficient lad_admm_gat (ones (3, 2), [1; 2; 3]);
%!error id=admm_gat:value lad_admm_gat ([1; NaN], [1; 2])
%!error id=admm_gat:option lad_admm_gat (1, 1, "Quantil", 0.1)
