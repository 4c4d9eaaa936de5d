## [p, family] = hard_problem (number)
##
## The l1_problem with this number, small enough for exact arithmetic.  The
## families, which take turns, are the kinds of data on which rounding can pass
## for a proof.  In one round of three, H is single, and in half of those G too.

function [p, family] = hard_problem (number)

  families = {@unix_time, @map_metres, @calendar_years, @nearly_collinear, ...
              @exactly_collinear, @collinear_to_rounding, @unused_rows, ...
              @far_outliers, @far_bounds, @scaled_rows, @extreme_quantile, ...
              @nearly_perfect, @ill_conditioned_equations, @tiny_lambda, ...
              @fill_in_use, @homogeneous, @ordinary, @ordinary, @ordinary};
  make = families{mod(number, numel (families)) + 1};
  family = func2str (make);
  seed (number);
  n = randi (7);
  p = make (n + randi (merge (rand () < 0.1, 200, 30)), n);

  turn = mod (floor (number / numel (families)), 6);
  fits = @(A) all (abs (A(:)) < 3.4028e38 | ! isfinite (A(:)));
  ## Single precision keeps its digits only from 1e-38 on.
  if (turn >= 4 && fits (p.H) && within_range (p))
    p.H = single (p.H);
    if (turn == 5 && fits (p.G))
      p.G = single (p.G);
    endif
  endif

endfunction

function yes = within_range (p)
  sizes = abs ([p.G(:); p.H(:)]);
  typical = median ([1; sizes(sizes > 0 & sizes < 1e33)]);
  yes = typical > 1e-12 && typical < 1e20 && any (abs (p.H(:)) < 1e12);
endfunction

function choice = one_of (varargin)
  choice = varargin{randi(nargin)};
endfunction

function h = noisy (G)
  h = G * randn (columns (G), 1) + randn (rows (G), 1) ./ rand (rows (G), 1);
endfunction

## A regression by each of the solvers, with or without bounds and ties.
function p = posed (G, h)
  [m, n] = size (G);
  h = one_of (h, h, h, round (4 * h) / 4);
  q = one_of (0.5, 0.5, rand ());
  switch (randi (6))
    case {1, 2, 3}
      p = l1_problem ("lad_admm_gat", G, h, "quantile", q);
    case 4
      p = l1_problem ("cslad", G, h, "quantile", q,
                      "lower", [-Inf; 0](randi (2, n, 1)));
    case 5
      p = l1_problem ("cslad", G, h,
                      "lambda", one_of (0, 1e-3, 1) * rand (n, 1),
                      "Aeq", one_of (G(1,:), ones (1, n)), "Beq", 1);
    case 6
      kept = 1:min (m, 16);
      p = l1_problem ("cbp_admm_gat", [G(kept,:), eye(kept(end))], h(kept),
                      "lambda", [zeros(n, 1); ones(kept(end), 1)]);
  endswitch
endfunction

function p = unix_time (m, ~)
  s = sort (rand (m, 1));
  t = 1.7e9 + round (10 ^ (2 + 6 * rand ()) * s);
  p = posed (t .^ (0:randi (3)), 20 + sin (4 * s) + 0.1 * randn (m, 1));
endfunction

function p = map_metres (m, ~)
  s = rand (m + 6, 2);
  at = [5.3e5, 4.2e6] + 10 ^ (1 + 3 * rand ()) * s;
  p = posed ([at(:,1) .^ (0:2), at(:,2) .^ (1:2), prod(at, 2)],
             300 + 10 * sumsq (s - 0.4, 2) + randn (m + 6, 1));
endfunction

function p = calendar_years (m, ~)
  year = 1990 + randi (one_of (10, 35), m, 1);
  p = posed (year .^ (0:randi (6)),
             ((year - 2000) / 4) .^ 2 + one_of (0, 1, 1) * randn (m, 1));
endfunction

function p = nearly_collinear (m, n)
  G = [ones(m + 1, 1), randn(m + 1, n)];
  weak = randn (m + 1, 1);
  h = noisy ([G, 5 * weak]);
  p = posed ([G, G * randn(n + 1, 1) + 10 ^ (-16 * rand ()) * weak], h);
endfunction

## Dummies, or the start, the end and the length of a stay.
function p = exactly_collinear (m, n)
  start = 1.7e9 + randi (1e6, m, 1);
  stay = randi (1e3, m, 1);
  G = one_of ([ones(m, 1), randi(n, m, 1) == 1:n, randi(2, m, 1) == 1:2],
              [ones(m, 1), start, start + stay, stay]);
  p = posed (G(:,randperm (end)), stay / 100 + randn (m, 1));
endfunction

## Shares that sum to one, beside an intercept.
function p = collinear_to_rounding (m, n)
  shares = rand (m, n + 1);
  G = [ones(m, 1), shares ./ sum(shares, 2)];
  p = posed (G, noisy (G));
endfunction

## Some rows hold a fill.  With two columns, the second may use those of them
## that are finite.
function p = unused_rows (m, n)
  G = rand (m + 2, n);
  p = posed (G, noisy (G));
  [m, n] = size (p.G);
  left_out = rand (m, 1) < 0.3 * rand () | (1:m)' == 2;
  fill = one_of (-1.23e34, NaN, Inf, 1e-30, 65535, 1e12);
  p.G(left_out & rand (m, n) < one_of (0.3, 1)) = fill;
  if (abs (fill) < 1e13 && rand () < 0.5)
    p.H = [p.H, p.H];
  endif
  if (strcmp (p.solver, "cbp_admm_gat") || rand () < 0.5)
    p.H(left_out,1) = NaN;
  else
    p.weights = [! left_out, true(m, columns (p.H) - 1)];
  endif
endfunction

## One entry is a fill value, in a row that counts.
function p = fill_in_use (m, n)
  G = rand (m, n);
  p = posed (G, G * rand (n, 1) + 0.1 * randn (m, 1));
  p.G(randi (rows (p.G)), randi (n)) = -1.23 * 10 ^ randi ([4, 34]);
  if (strcmp (p.solver, "cslad"))
    p.lower = one_of (p.lower, 0);
  endif
endfunction

## The stationary distribution of a chain: the data are all in the constraints.
function p = homogeneous (~, n)
  P = one_of (rand (n + 1), randi (4, n + 1));
  p = l1_problem ("cslad", P ./ sum (P) - eye (n + 1), zeros (n + 1, 1),
                  "lower", one_of (0, -Inf), "Aeq", ones (1, n + 1), "Beq", 1);
endfunction

function p = far_outliers (m, n)
  G = one_of (rand (m + 8, n), rand (n + 4, 2 * n + 6));
  p = posed (G, G * rand (columns (G), 1) / n + 0.05 * randn (rows (G), 1));
  far = randperm (rows (p.H), randi (ceil (rows (p.H) / 4)));
  p.H(far) = one_of (-3.4e38, 10 .^ (38 * rand (size (far))));
  if (rand () < 0.4)
    p = l1_problem ("cslad", p.G, p.H, "lower", 0, "Aeq",
                    ones (1, columns (p.G)), "Beq", 1);
  endif
endfunction

function p = far_bounds (m, n)
  p = feval (one_of (@unix_time, @calendar_years, @exactly_collinear,
                     @nearly_collinear, @ill_conditioned_equations), m, n);
  p.solver = strrep (p.solver, "lad_admm_gat", "cslad");
  p.upper = one_of (1e9, 1e20, 1e30, realmax);
  p.lower = max (p.lower, -p.upper);
endfunction

## Rows of very different size, as reweighting makes them, or such weights.
function p = scaled_rows (m, n)
  k = n + 4;
  G = one_of ([eye(k); diff(eye (k))], randn (m, n));
  h = noisy (G) .* (any (G, 2) & sum (G, 2) != 0);
  digits = one_of (6, 14) * rand (size (h));
  factor = 10 .^ (digits .* (rand (size (h)) < 0.5));
  if (rand () < 0.5)
    p = posed (factor .* G, factor .* h);
  else
    p = l1_problem (one_of ("lad_admm_gat", "cslad"), G, h, "weights", factor);
  endif
endfunction

function p = extreme_quantile (m, n)
  p = feval (one_of (@calendar_years, @nearly_collinear), m, n);
  p.quantile = one_of (10 ^ -randi (12), 1 - 10 ^ -randi (12));
endfunction

## Noise near the rounding of h, or on a large offset.
function p = nearly_perfect (m, n)
  G = [ones(m, 1), one_of(randn (m, n), rand (m, 1) .^ (1:n))];
  p = posed (G, zeros (m, 1));
  x = [10 ^ one_of(0, randi (16)); rand(n, 1) .* (rand (n, 1) < 0.7)];
  noise = one_of (0, 10 ^ -randi (17)) * randn (m, 1);
  p.H = (G * x + noise)(1:rows (p.H));
endfunction

## Square, wide or tall, with a solution or without.
function p = ill_conditioned_equations (~, n)
  k = n + 1;
  [U, ~] = qr (randn (k + one_of (0, 0, 2), k), 0);
  [V, ~] = qr (randn (k + one_of (0, 0, 6), k), 0);
  G = one_of (hilb (k + randi (5) - 1),
              U * diag (logspace (0, -16 * rand (), k)) * V');
  x = rand (columns (G), 1) .* (rand (columns (G), 1) < one_of (0.4, 1));
  p = l1_problem ("cbp_admm_gat", G, one_of (G * x, randn (rows (G), 1)),
                  "lower", one_of (0, -Inf, -Inf));
endfunction

function p = tiny_lambda (m, n)
  p = feval (one_of (@calendar_years, @exactly_collinear, @nearly_perfect), m,
             n);
  p = l1_problem ("cslad", p.G, p.H, "lambda", 10 ^ -randi (30),
                  "lower", one_of (0, -Inf));
endfunction

## Any of random_problem's families, at a size that the oracle can afford.
function p = ordinary (~, ~)
  do
    p = random_problem (randi (1e9));
  until (min (size (p.G)) ^ 3 * max (size (p.G)) < 2e5)
endfunction
