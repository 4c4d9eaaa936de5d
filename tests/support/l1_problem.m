## p = l1_problem (solver, G, H, field, value, ...)
##
## A problem as a struct, with every part spelled out.  The fields are lambda,
## lower, upper, weights, quantile, Aeq, Beq, Aineq and Bineq.

function p = l1_problem (solver, G, H, varargin)

  p = struct ("solver", solver, "G", G, "H", H,
              "lambda", double (strcmp (solver, "cbp_admm_gat")),
              "lower", -Inf, "upper", Inf, "weights", 1, "quantile", 0.5,
              "Aeq", [], "Beq", zeros (0, 1),
              "Aineq", [], "Bineq", zeros (0, 1));
  for k = 1:2:numel (varargin)
    assert (isfield (p, varargin{k}));
    p.(varargin{k}) = varargin{k+1};
  endfor

endfunction
