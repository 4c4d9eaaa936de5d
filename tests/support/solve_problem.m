## [X, info] = solve_problem (p, option, value, ...)
##
## Calls the solver of an l1_problem, without warnings.

function [X, info] = solve_problem (p, varargin)

  weighted = {"Weights", p.weights, "Quantile", p.quantile};
  bounded = {p.lambda, p.lower, "Upper", p.upper};
  switch (p.solver)
    case "lad_admm_gat"
      args = weighted;
    case "cbp_admm_gat"
      args = bounded;
    case "cslad"
      args = [bounded, weighted, {"Aeq", p.Aeq, "Beq", p.Beq, ...
                                  "Aineq", p.Aineq, "Bineq", p.Bineq}];
  endswitch
  [X, info] = feval (p.solver, p.G, p.H, args{:}, "Display", "off",
                     varargin{:});

endfunction
