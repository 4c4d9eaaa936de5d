## [p, family] = sparse_problem (number, n)
##
## The l1_problem with this number, with a sparse G of about N columns.  The
## families take turns.

function [p, family] = sparse_problem (number, n)

  families = {@trend, @picture, @network, @islands, @two_factors, @sketch, ...
              @flow, @fused, @monotone, @summed, @gaps, @spline, @cover};
  make = families{mod(number, numel (families)) + 1};
  family = func2str (make);
  seed (number);
  p = make (n);

endfunction

function choice = one_of (varargin)
  choice = varargin{randi(nargin)};
endfunction

## Heavy tails, ties, or gross outliers.
function e = noise (m)
  e = randn (m, 1) ./ sqrt (-log (rand (m, 1)));
  e = one_of (e, e, round (e), e + 1e9 * (rand (m, 1) < 0.002));
endfunction

function p = regression (G, h)
  p = l1_problem ("lad_admm_gat", G, h, "quantile", one_of (0.5, 0.5, 0.1),
                  "weights", one_of (1, 1, 0.1 + rand (rows (G), 1)));
endfunction

## Each node is joined to some of the next few.
function G = incidence (n, edges)
  from = [1:n-1, randi(n - 1, 1, edges - n + 1)];
  to = min (from + [ones(1, n - 1), randi(30, 1, edges - n + 1)], n);
  G = sparse (1:edges, to, 1, edges, n) - sparse (1:edges, from, 1, edges, n);
endfunction

function p = trend (n)
  D = one_of (2, 20, 100) * diff (speye (n), randi (2));
  p = regression ([speye(n); D], [20 * sin((1:n)' / 150) + noise(n);
                                  zeros(rows (D), 1)]);
endfunction

function p = picture (n)
  k = ceil (sqrt (n));
  D = one_of (0.5, 0.7, 2) * diff (speye (k));
  image = 9 * (hypot ((1:k)' - k / 2, (1:k) - k / 2) < k / 3);
  p = regression ([speye(k ^ 2); kron(speye (k), D); kron(D, speye (k))],
                  [image(:) + noise(k ^ 2); zeros(2 * k * (k - 1), 1)]);
endfunction

## No node is grounded.
function p = network (n)
  G = incidence (n, 3 * n);
  p = regression (G, G * 100 * rand (n, 1) + noise (3 * n));
endfunction

function p = islands (n)
  G = [kron(speye (ceil (n / 12)), incidence (12, 30)), ...
       sparse(30 * ceil (n / 12), 3)];
  p = regression (G, noise (rows (G)));
endfunction

## Two full sets of dummies, and two dense regressors.
function p = two_factors (n)
  m = 6 * n;
  G = [sparse(1:m, randi (n, 1, m), 1, m, n), ...
       sparse(1:m, randi (9, 1, m), 1, m, 9), randn(m, 2) + [0, 2000]];
  p = regression (G, G * randn (n + 11, 1) + noise (m));
endfunction

function p = sketch (n)
  m = ceil (min (n / 4, 500));
  G = sparse (randi (m, 6, n), repmat (1:n, 6, 1), 1, m, n);
  x = rand (n, 1) .* (rand (n, 1) < one_of (0.05, 0.5) * m / n);
  p = l1_problem ("cbp_admm_gat", G, G * x, "lower", one_of (0, -Inf));
endfunction

## The equations are dependent, and the supplies or the capacities may not do.
function p = flow (n)
  G = incidence (ceil (n / 3), n)';
  h = G * randi ([0, 3], n, 1);
  h(1) += one_of (0, 0, 1);
  p = l1_problem ("cbp_admm_gat", G, h, "lambda", randi (9, n, 1),
                  "lower", one_of (0, -Inf), "upper", one_of (Inf, 3, 1));
endfunction

function p = fused (n)
  p = l1_problem ("cslad", [speye(n); 3 * diff(speye (n))],
                  [5 * (sin ((1:n)' / 20) > 0.7) + noise(n); zeros(n - 1, 1)],
                  "lambda", one_of (0, 0.3), "lower", one_of (0, -Inf),
                  "upper", one_of (Inf, 4));
endfunction

function p = monotone (n)
  p = l1_problem ("cslad", speye (n), (1:n)' * 20 / n + noise (n),
                  "Aineq", -diff (speye (n)), "Bineq", zeros (n - 1, 1));
endfunction

## A dense row grounds the network, or one of its two parts.
function p = summed (n)
  G = kron (speye (randi (2)), incidence (ceil (n / 2), n));
  p = l1_problem ("cslad", G, noise (rows (G)), "Aeq", ones (1, columns (G)),
                  "Beq", one_of (0, 7));
endfunction

function p = gaps (n)
  p = network (n);
  p.H = merge (rand (3 * n, 2) < 0.4, NaN, [p.H, -p.H]);
endfunction

## Hat functions at random places, and a bound.
function p = spline (n)
  t = sort (rand (5 * n, 1)) * (n - 1);
  G = sparse ([1:5*n; 1:5*n]', floor (t) + [1, 2],
              [1, 0] + mod (t, 1) * [-1, 1],
              5 * n, n);
  p = l1_problem ("cslad", G, sin (t / 9) + noise (5 * n),
                  "lower", one_of (0, -Inf));
endfunction

## A wide matrix with a dense column.
function p = cover (n)
  m = ceil (n / 2);
  G = [spdiags(rand (m, 3), 0:2, m, m), speye(m), ones(m, 1)];
  p = l1_problem ("cslad", G, noise (m), "lambda", [rand(2 * m, 1); 0],
                  "lower", one_of (0, -Inf));
endfunction
