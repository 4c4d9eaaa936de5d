## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{X} =} cbp_admm_gat (@var{G}, @var{H}, @var{C1}, @var{C2})
## @deftypefnx {} {@var{X} =} cbp_admm_gat (@var{G}, @var{H}, @var{C1}, @var{C2}, @var{tol}, @var{maxiter})
## @deftypefnx {} {@var{X} =} cbp_admm_gat (@dots{}, @var{name}, @var{value}, @dots{})
## @deftypefnx {} {[@var{X}, @var{info}] =} cbp_admm_gat (@dots{})
## Solve constrained basis pursuit (sparse L1 recovery) exactly.
##
## For each column h of @var{H}, the column x of @var{X} solves
##
## @display
## minimize  sum (C1 .* abs (x))
## subject to  G*x = h  and  x >= C2
## @end display
##
## @var{G} is m-by-n, @var{H} is m-by-N and @var{X} is n-by-N.  NaN in @var{H}
## leaves that equation out.  @var{C1} (default 1) and @var{C2} (default -Inf)
## broadcast to the size of @var{X}, and may be left out or @code{[]}.
##
## Options are name/value pairs, or a struct:
##
## @table @code
## @item Upper
## Upper bounds on @var{X}.
##
## @item Tol
## The relative duality gap at which a column is solved: 1e-8, or 1e-4 for
## single input.
##
## @item Polish
## True by default: ADMM-GAT gets close and an exact finish lands on the
## optimum.  False runs ADMM-GAT alone, until @code{Tol} or @code{MaxIter}.
##
## @item WarmStart
## The @var{info} of an earlier call on a similar problem of the same size.
## @end table
##
## @code{info.exitflag} is 1 for each column whose optimality was proved, by the
## vector in @code{info.dual}.  It is -2 where no x meets the constraints: that
## column of @var{X} is NaN, and @code{info.dual} holds a ray that proves it.
##
## @code{MaxIter}, @code{TimeLimit}, @code{X0}, @code{Threads}, @code{Display},
## @code{History}, the options for the penalties and the other fields of
## @var{info} are as in @code{cslad}.
##
## This finds two tones out of 64 from 20 samples:
##
## @example
## @group
## G = cos (sqrt (1:20)' * (1:64));
## x = cbp_admm_gat (G, 2 * G(:,7) - G(:,40));
## disp (find (x)')
##   @print{} 7 40
## @end group
## @end example
##
## The guide is @file{doc/guide.md}, in the folder that
## @code{pkg list admm-gat} shows.
##
## @seealso{cslad, lad_admm_gat, admm_gat}
## @end deftypefn

function [X, info] = cbp_admm_gat (varargin)

  if (nargout < 2)
    X = __admm_gat__ ("cbp_admm_gat", varargin{:});
  else
    [X, info] = __admm_gat__ ("cbp_admm_gat", varargin{:});
  endif

endfunction

%!demo
%! ## 200 unknowns, of which 10 are not zero, from 80 measurements.
%! G = randn (80, 200);
%! truth = zeros (200, 1);
%! truth(randperm (200, 10)) = randn (10, 1);
%! [x, info] = cbp_admm_gat (G, G * truth);
%! disp (info.message);
%! printf ("%d nonzeros, error %.1e\n", nnz (x), norm (x - truth));

%!assert (cbp_admm_gat ([1, 2], 4), [0; 2])
%!assert (cbp_admm_gat ([1, 2], 4, [1, 3]), [4; 0])
%!assert (cbp_admm_gat ([1, 2], 4, 1, 1), [1; 1.5])
%!assert (cbp_admm_gat ([1, 2], 4, "Upper", [Inf, 1]), [2; 1])

%!test
%! [X, info] = cbp_admm_gat ([1, 2], [4, -4], 1, 0);
%! assert (X, [0, NaN; 2, NaN]);
%! assert (info.exitflag, [1, -2]);
%! assert (info.dual(2) < 0);

%!warning id=admm_gat:not_optimal cbp_admm_gat ([1; 1], [1; 2]);
%!error id=admm_gat:type cbp_admm_gat ([1, 2i], 1)
