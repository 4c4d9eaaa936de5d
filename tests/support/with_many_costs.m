## p = with_many_costs (p)
##
## An l1_problem with just its first h, and eight columns of some of its costs
## or limits.

function p = with_many_costs (p)
  for name = {"H", "weights", "quantile", "lambda", "lower", "upper", "Beq"}
    p.(name{1}) = p.(name{1})(:,1:min (end, 1));
  endfor
  [m, n] = size (p.G);
  p.weights = p.weights .* ones (m, 1);
  p.lambda = p.lambda .* ones (n, 1);
  choices = {"weights", "quantile", "lambda"};
  choices = choices([! strcmp(p.solver, "cbp_admm_gat")([1, 1]), ...
                     ! strcmp(p.solver, "lad_admm_gat")]);
  switch (choices{randi(end)})
    case "weights"
      p.weights = p.weights .* randi ([0, 3], m, 8);
    case "quantile"
      p.quantile = sort (rand (1, 8));
    case "lambda"
      p.lambda = (p.lambda + (rand (n, 1) < 0.5)) .* 2 .^ (3:-1:-4);
  endswitch
endfunction
