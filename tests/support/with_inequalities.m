## p = with_inequalities (p)
##
## An l1_problem for cslad, with some inequalities added: of order, of sign, or
## at random, and with limits that bind, repeat, contradict or are none.

function p = with_inequalities (p)
  n = columns (p.G);
  ## The oracle would take hours over hundreds of rows.
  count = min (randi (n + 2), 50);
  pool = [diff(eye (n), 1, 1); -eye(n); round(3 * randn (count, n));
          double(p.G(all (isfinite (p.G), 2),:)(1:min (end, 3),:))];
  p.Aineq = pool(randi (end, count, 1),:);
  p.Bineq = [0; 0; 0; 1; 1; -1; Inf](randi (7, count, 1));
  if (strcmp (p.solver, "cbp_admm_gat"))
    [p.Aeq, p.Beq] = deal (double (p.G(1,:)), 1);
    p.Aeq(! isfinite (p.Aeq)) = 0;
  endif
  p.solver = "cslad";
endfunction
