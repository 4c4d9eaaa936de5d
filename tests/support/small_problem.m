## p = small_problem (number)
##
## The l1_problem with this number: a batch with 1 to 16 unknowns, and any of
## weights, gaps, prices, bounds, a sum of one, ties, outliers and raw units.

function p = small_problem (number)

  seed (number);
  n = randi (16);
  m = n + randi (60);
  count = 6;
  maybe = @() rand () < 0.3;
  G = merge (maybe (), randn (m, n),
             1 + sin ((1:m)' * rand (1, n) + rand (1, n)));
  X = rand (n, count) .^ 3 .* (rand (n, count) < 0.8);
  H = G * X + 10 ^ -randi ([0, 6]) * randn (m, count);
  if (maybe ())
    [G, H] = deal (round (4 * G), round (4 * H));
  endif
  if (maybe ())
    H(randi (end, 1, 3)) = 10 ^ randi (12);
  endif
  if (maybe ())
    H(rand (size (H)) < 0.1) = NaN;
  endif
  unit = 10 .^ (maybe () * randi ([-6, 6], n, 1));
  p = l1_problem ("cslad", G .* unit', H);
  p.lambda = maybe () * rand (n, 1) .* unit;
  p.lower = {-Inf, 0, -0.1 ./ unit, 0.05 ./ unit}{randi(4)};
  if (maybe ())
    p.upper = 0.5 ./ unit;
  endif
  if (maybe ())
    p.weights = rand (m, merge (maybe (), count, 1));
  endif
  if (maybe ())
    p.quantile = rand ();
  endif
  if (maybe () && n > 2)
    [p.Aeq, p.Beq] = deal (unit', 1);
  endif

endfunction
