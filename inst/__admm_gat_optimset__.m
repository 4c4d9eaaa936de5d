## SPDX-License-Identifier: GPL-3.0-or-later

## PKG_ADD: __admm_gat_optimset__ ();

## -*- texinfo -*-
## @deftypefn {} {} __admm_gat_optimset__ ()
## Tell @code{optimset} the names of the options of admm-gat.
##
## @code{pkg load} calls this.
## @seealso{cslad}
## @end deftypefn

function options = __admm_gat_optimset__ (~)

  ## optimset takes a name for the start of any longer one, and from Octave 9 on
  ## refuses it if there are two.  So Tol is left to its alias TolFun, and
  ## BalanceFactor and BalanceRatio give way to Balance.  P is here only lest it
  ## be taken for Polish.  Names may not differ in case alone, and the optim
  ## package has "weights".
  persistent names = {"Aeq", "Aineq", "Background", "Balance", "Beq", ...
                      "Bineq", "History", "Lambda", "Mask", "Model", ...
                      "NoData", "P", "Polish", "Quantile", "Rho", ...
                      "SumToOne", "Threads", "TimeLimit", "Upper", ...
                      "WarmStart", "weights", "X0"};
  if (nargin == 0)
    names(ismember (lower (names), lower (__all_opts__ ()))) = [];
    [~] = __all_opts__ ("__admm_gat_optimset__");  # which calls back
  else
    options = cell2struct (cell (size (names)), names, 2);
  endif

endfunction

%!test
%! __admm_gat_optimset__ ();
%! names = union (fieldnames (optimset ("unmix_cube")),
%!                fieldnames (optimset ("admm_gat")));
%! for name = setdiff (names, {"Tol", "P", "BalanceFactor", "BalanceRatio"})'
%!   assert (evalc ("options = optimset (name{1}, 1);"), "");
%!   assert (lower (fieldnames (options)), lower (name));
%! endfor
%! assert (cslad ([1; 1; 1], [1; 2; 3], optimset ("Weights", [5; 1; 1])), 1);
%! assert (cslad ([1; 1; 1], [1; 2; 3],
%!                optimset (optimset ("cslad"), "Weights", [5; 1; 1])), 1);

## Octave's own optimizers are as they were.
%!test
%! __admm_gat_optimset__ ();
%! for solver = {"fminbnd", "fminsearch", "fminunc", "fsolve", "fzero"}
%!   assert (evalc ("optimset (optimset (), optimset (solver{1}));"), "");
%! endfor
%! assert (fzero (@(x) x - 2, [0, 5], optimset (optimset (), "TolX", 0)), 2);
