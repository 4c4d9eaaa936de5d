## [p, family] = random_problem (number)
##
## The l1_problem with this number.  The families, which take turns, are the
## kinds of input on which L1 solvers are known to fail.

function [p, family] = random_problem (number)

  families = {@dummies, @repeated_columns, @repeated_rows, @wide_lad, ...
              @splines, @integers, @even_median, @perfect_fit, @zero_h, ...
              @h_is_a_column, @incidence, @extreme_units, @huge_column, ...
              @years, @uneven_rows, @uneven_h, @gross_outliers, ...
              @sparse_signal, @dense_signal, @dependent_equations, ...
              @square_or_tall, @free_of_charge, @mixed_bounds, @lambda_path, ...
              @smooth_library, @every_option, @every_option, @every_option};
  seed (number);
  make = families{mod(number, numel (families)) + 1};
  family = func2str (make);
  ## Most are small, so that many fit into a run.  Some need working sets.
  n = randi (merge (rand () < 0.1, 30, 8));
  m = n + randi (merge (rand () < 0.15, 300, 40));
  p = make (m, n, randi (3));

endfunction

function choice = one_of (varargin)
  choice = varargin{randi(nargin)};
endfunction

function H = noisy (G, N)
  H = G * randn (columns (G), N) + randn (rows (G), N) ./ rand (rows (G), N);
endfunction

function X = sparse_columns (n, count, N)
  X = zeros (n, N);
  for k = 1:N
    X(randperm (n, min (count, n)), k) = randn (min (count, n), 1);
  endfor
endfunction

## LAD, or CSLAD with or without each of its parts.
function p = regression (G, H)
  if (rand () < 0.5)
    p = l1_problem ("lad_admm_gat", G, H, "quantile",
                    one_of (0.5, 0.5, rand ()));
  else
    p = l1_problem ("cslad", G, H, "lambda", one_of (0, 0.1, 1),
                    "lower", one_of (0, -Inf));
  endif
endfunction

function p = pursuit (G, X)
  p = l1_problem ("cbp_admm_gat", G, G * X);
  if (rand () < 0.4)
    p.H = G * abs (X);
    p.lower = 0;
  endif
endfunction

function p = any_solver (m, n, N)
  if (rand () < 0.3)
    p = pursuit (randn (n, m), sparse_columns (m, randi (n), N));
  else
    G = one_of (randn (m, n), randn (m, n), rand (n, m));
    p = regression (G, noisy (G, N));
  endif
endfunction

## Rank deficiency.

function p = dummies (m, n, N)
  G = [ones(m, 1), randi(n, m, 1) == 1:n, randi(3, m, 1) == 1:3];
  p = regression (G, one_of (noisy (G, N), round (noisy (G, N))));
endfunction

function p = repeated_columns (m, n, N)
  p = any_solver (m, n, N);
  p.G = [p.G, zeros(rows (p.G), 1), p.G(:, randi (columns (p.G), 1, 3))];
  p.G = p.G(:, randperm (columns (p.G)));
endfunction

function p = repeated_rows (m, n, N)
  p = any_solver (m, n, N);
  sample = randi (rows (p.G), rows (p.G) * randi (3), 1);
  p.G = p.G(sample,:);
  p.H = p.H(sample,:);
endfunction

function p = wide_lad (m, n, N)
  G = one_of (randn (n, m), randn (n, ceil (n / 2)) * randn (ceil (n / 2), m));
  p = l1_problem ("lad_admm_gat", G, randn (n, N));
endfunction

## Truncated cubics, with knots that nearly coincide or have no data between.
function p = splines (m, n, N)
  t = sort (rand (m, 1));
  knots = rand (1, n);
  knots(end+1) = knots(1) + 10 ^ -randi (9);
  G = [t .^ (0:3), max(t - knots, 0) .^ 3];
  p = regression (G, sin (6 * t) + 0.1 * randn (m, N));
endfunction

## Degeneracy.

function p = integers (m, n, N)
  top = randi (3);
  p = regression ([ones(m, 1), randi([0, top], m, n)], randi ([0, top], m, N));
endfunction

function p = even_median (m, ~, N)
  p = regression (ones (2 * m, 1),
                  one_of (randn (2 * m, N), randi (4, 2 * m, N)));
endfunction

function p = perfect_fit (m, n, N)
  G = one_of (randn (m, n), randi (5, m, n), rand (n, m));
  H = G * abs (sparse_columns (columns (G), randi (n), N));
  p = regression (G, H + (rand (size (H)) < one_of (0, 0, 0.2)));
endfunction

function p = zero_h (m, n, N)
  p = any_solver (m, n, N);
  p.H(:,1) = 0;
endfunction

function p = h_is_a_column (m, n, N)
  p = any_solver (m, n, N);
  p.H = p.G(:, randi (columns (p.G), 1, N));
endfunction

## Potentials on a graph, or flows in it.
function p = incidence (m, n, N)
  G = (randi (n + 1, m, 1) == 1:n+1) - (randi (n + 1, m, 1) == 1:n+1);
  if (rand () < 0.5)
    p = regression (G, randi ([-3, 3], m, N));
  else
    p = pursuit (G', round (2 * sparse_columns (m, n, N)));
    p.H(1,1) += rand () < 0.2;
  endif
endfunction

## Scale.

function p = extreme_units (m, n, N)
  p = any_solver (m, n, N);
  factor = 10 ^ randi ([-100, 100]);
  p.G *= factor;
  p.lambda *= one_of (factor, factor, 1);
  p.H *= one_of (1, factor, 10 ^ randi ([-100, 100]));
endfunction

function p = huge_column (m, n, N)
  G = [ones(m, 1), 1 + one_of(1, 1e-3) * rand(m, 1), randn(m, n - 1)];
  p = regression (G, noisy (G, N));
  p.G(:,2) *= 1e14;
endfunction

function p = years (m, ~, N)
  year = 1990 + randi (one_of (10, 35), m, 1);
  p = regression (year .^ (0:one_of (2, 2, 3)),
                  (year - 2000) .^ 2 + one_of (0, 1, 1) * randn (m, N));
endfunction

function p = uneven_rows (m, n, N)
  p = any_solver (m, n, N);
  factor = 10 .^ (6 * rand (rows (p.G), 1) - 3);
  p.G .*= factor;
  p.H .*= factor;
endfunction

function p = uneven_h (m, n, ~)
  p = any_solver (m, n, 3);
  p.H .*= [1e-10, 1, 1e10];
endfunction

function p = gross_outliers (m, n, N)
  G = [ones(m, 1), randn(m, n)];
  p = regression (G, noisy (G, N) + 1e9 * randn (m, N) .* (rand (m, N) < 0.15));
endfunction

## Basis pursuit.

function p = sparse_signal (m, n, N)
  G = one_of (randn (3 * n, 3 * n + m), sign (randn (3 * n, 3 * n + m)));
  X = sparse_columns (columns (G), randi (ceil (n / 2)), N);
  p = pursuit (G, X .* 10 .^ (-one_of (0, 8) * rand (size (X))));
endfunction

function p = dense_signal (m, n, N)
  p = pursuit (randn (2 * n, 2 * n + m), randn (2 * n + m, N));
endfunction

function p = dependent_equations (m, n, N)
  G = randn (n, m);
  p = pursuit ([G; randn(3, n) * G], sparse_columns (m, randi (n), N));
  p.H(end,1) += one_of (0, 1, 1e-6);
endfunction

function p = square_or_tall (m, n, N)
  p = pursuit (randn (one_of (m, n), n), sparse_columns (n, randi (n), N));
  p.H(1,1) += one_of (0, 1);
endfunction

function p = free_of_charge (m, n, N)
  p = pursuit (randn (n, m), sparse_columns (m, randi (n), N));
  p.lambda = rand (m, 1) .* (rand (m, 1) > rand ());
endfunction

## Bounds and penalties.

function p = mixed_bounds (m, n, N)
  p = any_solver (m, n, N);
  p.solver = strrep (p.solver, "lad_admm_gat", "cslad");
  n = columns (p.G);
  p.lower = [-Inf; -0.7; 0; 0.3](randi (4, n, 1));
  p.upper = max (p.lower, -1) + [Inf; Inf; 0; 0.7; 2](randi (5, n, 1));
endfunction

function p = lambda_path (m, n, ~)
  G = one_of (randn (m, n), randn (n, m));
  enough = norm (G, 1);
  p = l1_problem ("cslad", G, noisy (G, 1) .* ones (1, 4),
                  "lambda", enough * [0, 10 ^ -randi(12), rand() / 4, 1],
                  "lower", one_of (0, -Inf));
endfunction

## Like a mineral library: positive, and every column much like the next.
function p = smooth_library (m, n, N)
  G = 1 + cumsum (cumsum (randn (4 * n, m))) / (40 * n);
  H = G * abs (sparse_columns (m, 3, N)) + one_of (0, 0.01) * randn (4 * n, N);
  p = l1_problem ("cslad", G, H, "lambda", one_of (0, 1e-4, 0.01),
                  "lower", one_of (0, 0, -Inf));
endfunction

## Each option or not, in each shape that broadcasts.
function p = every_option (m, n, N)
  p = any_solver (m, n, N);
  [m, n] = size (p.G);
  shaped = @(count) rand (one_of (1, count), one_of (1, N));
  sometimes = @(count) shaped (count) .* (shaped (count) > 0.2);
  if (rand () < 0.5)
    p.H(rand (m, N) < 0.2) = NaN;
  endif
  if (! strcmp (p.solver, "cbp_admm_gat"))
    p.weights = one_of (1, sometimes (m), 10 .^ (8 * shaped (m) - 4));
    p.quantile = one_of (0.5, shaped (1), 0.01);
  endif
  if (! strcmp (p.solver, "lad_admm_gat"))
    p.lambda = one_of (p.lambda, sometimes (n));
    p.lower = one_of (p.lower, shaped (n) - 0.8);
    p.upper = one_of (Inf, 1e30, max (p.lower, 0) + sometimes (n));
  endif
  if (strcmp (p.solver, "cslad") && rand () < 0.6)
    p.Aeq = one_of (ones (1, n), randn (2, n), [1; 2] * randn (1, n));
    p.Beq = one_of (1, p.Aeq * rand (n, N) / 4);
  endif
endfunction
