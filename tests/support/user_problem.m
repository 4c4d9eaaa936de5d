## [p, family] = user_problem (number, m)
##
## The sparse l1_problem with this number, of one of the kinds that users post,
## with about M rows: by default, between 2000 and 50,000.  The families take
## turns.  Each has a solution, and a condition number below 1e10.

function [p, family] = user_problem (number, m = [])
  families = {@trend, @spline, @baseline, @uncrossed, @panel, @transport, ...
              @fluxes, @totals, @plan, @trend};
  make = families{mod(number, numel (families)) + 1};
  family = func2str (make);
  seed (number);
  drawn = between (2000, 50000);
  p = make (round (merge (isempty (m), drawn, m)));
endfunction

function choice = one_of (varargin)
  choice = varargin{randi(nargin)};
endfunction

## Even on a logarithmic scale.
function value = between (least, most)
  value = least * (most / least) ^ rand ();
endfunction

## A series in raw units, with plain, heavy or gross noise.  It may be rounded.
function y = series (t)
  n = numel (t);
  shape = one_of (sin (9 * t), abs (t - rand ()),
                  cumsum (randn (n, 1)) / n ^ 0.5, t > 0.4,
                  max (sin (30 * t), 0));
  e = randn (n, 1);
  e = one_of (e, e ./ sqrt (-log (rand (n, 1))),
              e + 1e4 * (rand (n, 1) < 0.01));
  y = one_of (0, 100, 1e4) + 10 * shape + e;
  y = one_of (1, 1, 1e-6, 1e5) * one_of (y, y, round (y));
endfunction

## For N unknowns that follow Y: none, bounds that never bind or that do, or a
## rising or convex shape.
function limits = limits_for (y, n)
  sorted = sort (y(! isnan (y)));
  [low, high] = num2cell (sorted(ceil ([0.3, 0.8] * end))){:};
  limits = one_of ({}, {"lower", min(0, 2 * sorted(1))}, {"lower", low},
                   {"lower", low, "upper", high},
                   {"lower", -1e12, "upper", 1e12},
                   {"Aineq", -diff(speye (n), randi (2)), "Bineq", 0});
endfunction

## Differences of order k across a gap of g have a condition number of about
## (2 g / pi) ^ k, and with a penalty the weakest curve costs as much again.
function p = trend (m)
  n = ceil (m / 2);
  order = randi (4);
  y = series ((1:n)' / n);
  longest = floor (min (n / 5, 1e10 ^ (1 / order) / 2));
  y(randi (n - longest) + (1:one_of (0, 0, randi (longest)))) = NaN;
  y(rand (n, 1) < one_of (0, 0, 0.3)) = NaN;
  D = between (0.5, min (n ^ order, 1e7)) * diff (speye (n), order);
  p = l1_problem ("cslad", [speye(n); D], [y; zeros(n - order, 1)],
                  "quantile", one_of (0.5, 0.5, 0.9, 0.02),
                  limits_for (y, n){:});
endfunction

## Cubic B-splines at uneven places, with a penalty or a shape.
function p = spline (m)
  n = ceil (m / between (3, 100)) + 4;
  t = sort (rand (m, 1) .^ one_of (1, 3));
  place = t * (n - 3);
  pieces = [1, 4, 1, 0; -3, 0, 3, 0; 3, -6, 3, 0; -1, 3, -3, 1] / 6;
  B = sparse ((1:m)' .* ones (1, 4), floor (place) + (1:4),
              mod (place, 1) .^ (0:3) * pieces, m, n);
  D = between (1e-2, 1e4) * diff (speye (n), randi (3));
  y = series (t);
  p = l1_problem ("cslad", [B; D], [y; zeros(rows (D), 1)],
                  "quantile", one_of (0.5, 0.05, 0.95), limits_for (y, n){:});
endfunction

## A smooth curve under the peaks of a spectrum in counts: at a low quantile,
## or wholly below it.
function p = baseline (m)
  n = ceil (m / 2);
  t = (1:n)' / n;
  peaks = exp (-((t - rand (1, 20)) ./ (0.005 * rand (1, 20))) .^ 2);
  y = randp (between (10, 1e5) * (exp (-2 * t) + 5 * peaks * rand (20, 1)));
  D = between (10, 1e6) * diff (speye (n), one_of (2, 3));
  way = one_of ({"quantile", between(0.001, 0.1), "lower", one_of(0, -Inf)},
                {"upper", y}, {"Aineq", speye(n), "Bineq", y});
  p = l1_problem ("cslad", [speye(n); D], [y; zeros(rows (D), 1)], way{:});
endfunction

## Several quantiles of rounded data.  One dense row tilts them.
function p = uncrossed (m)
  q = one_of ([0.1, 0.5, 0.9], [0.45, 0.5, 0.55],
              [0.05, 0.25, 0.5, 0.75, 0.95]);
  k = numel (q);
  n = ceil (m / (3 * k));
  y = round (3 * sin ((1:n)' / between (20, 500))
             + between (0.2, 3) * randn (n, 1));
  D = kron (speye (k), between (1, 1e3) * diff (speye (n), randi (3)));
  p = l1_problem ("cslad", [speye(k * n); D; kron(2 * q - 1, ones (1, n))],
                  [repmat(y, k, 1); zeros(rows (D), 1); 100 * k * sum(abs (y))],
                  "Aineq", kron (-diff (speye (k)), speye (n)), "Bineq", 0);
endfunction

## Fixed effects, with years, day numbers or seconds since 1970 as they come.
function p = panel (m)
  periods = randi ([4, 30]);
  [period, unit] = find (rand (periods, ceil (m / periods)) < one_of (1, 0.8));
  m = numel (unit);
  date = one_of ((2000 + period) .^ [1, 2], 738000 + 7 * period,
                 1.7e9 + 86400 * period, (738000 + 91 * period) .^ [1, 2]);
  others = one_of (zeros (m, 0), randn (m, 3), 5e4 * exp (randn (m, 1)),
                   sparse (1:m, randi (12, m, 1), 1));
  y = randn (max (unit), 1)(unit) + series (period / periods);
  p = l1_problem ("lad_admm_gat", [sparse(1:m, unit, 1), date, others], y,
                  "quantile", one_of (0.5, 0.5, 0.25, 0.9));
endfunction

## From counts, even masses or bells, at costs with many ties or none.  Here M
## counts the routes.
function p = transport (m)
  n = ceil (sqrt (m));
  u = (1:n)' / n;
  places = one_of (u, rand (n, 2), randi (12, n, 2));
  C = vecnorm (permute (places, [1, 3, 2]) - permute (places, [3, 1, 2]), 2, 3);
  C = one_of (C, C .^ 2, randi (100, n), C + 1e6 * (rand (n) < 0.3));
  mass = one_of (ones (n, 2), randp (3, n, 2), rand (n, 2),
                 exp (-((u - rand (1, 2)) / between (0.05, 0.3)) .^ 2),
                 exp (between (5, 200) * rand (n, 2)));
  p = l1_problem ("cbp_admm_gat", margins (n, n), (mass ./ sum (mass))(:),
                  "lambda", C(:), "lower", 0);
endfunction

## The sums of the rows and of the columns of an A-by-B table.
function E = margins (a, b)
  E = [kron(ones (1, b), speye (a)); kron(speye (b), ones (1, a))];
endfunction

## Reactions turn near substances into each other, and some use a common one.
## The least flux that meets a demand, or the nearest to measured ones.
function p = fluxes (m)
  measured = rand () < 0.5;
  m = ceil (m / merge (measured, 2.5, 1));
  n = ceil (1.5 * m);
  place = mod (randi (m, n, 1) + randi ([0, 25], n, 4), m) + 1;
  place(:,4) = merge (rand (n, 1) < 0.2, randi (6, n, 1), place(:,4));
  amount = [-1, 1, -1, 1] .* randi (2, n, 4) ...
           .* (rand (n, 4) < [1, 1, 0.3, 0.5]);
  S = sparse (place, (1:n)' .* ones (1, 4), amount, m, n);
  flux = randi (20, n, 1) .* (rand (n, 1) < one_of (0.05, 0.5));
  most = one_of (1000, Inf);
  limits = {"lower", merge(rand (n, 1) < 0.6, 0, -most), "upper", most};
  if (measured)
    seen = merge (rand (n, 1) < one_of (1, 0.7), flux + randn (n, 1), NaN);
    p = l1_problem ("cslad", speye (n), seen, "Aeq", S, "Beq", S * flux,
                    limits{:});
  else
    p = l1_problem ("cbp_admm_gat", S, S * flux,
                    "lambda", one_of (1, randi ([0, 9], n, 1)), limits{:});
  endif
endfunction

## A table is adjusted to its totals.  Some cells are empty or not known.
function p = totals (m)
  b = randi ([8, max(8, ceil (sqrt (m)))]);
  a = ceil (m / b);
  truth = ceil (exp (one_of (1, 5, 15) + one_of (1, 3) * randn (a, b)));
  truth(rand (a, 1) < one_of (0, 0.1),:) = 0;
  y = round (truth(:) .* exp (0.3 * randn (a * b, 1)));
  weights = one_of (1, 1 ./ max (y, 1));
  y(rand (a * b, 1) < one_of (0, 0, 0.02)) = NaN;
  E = margins (a, b);
  p = l1_problem ("cslad", speye (a * b), y, "weights", weights,
                  "lower", one_of (0, 0, -Inf), "Aeq", E, "Beq", E * truth(:));
endfunction

## What to make, store and leave unmet of each good in each period, within the
## hours of that period.
function p = plan (m)
  goods = randi ([2, 40]);
  periods = ceil (m / (goods + 1));
  k = goods * periods;
  hours = ceil (10 * rand (1, goods)) / 10;
  demand = one_of (1, 1e4) * randi ([0, 50], k, 1);
  capacity = one_of (0.8, 1, 1.5) * mean (demand) * sum (hours);
  kept = spdiags (one_of (1, 0.99) * ones (k, 1), -goods, k, k) - speye (k);
  G = [speye(k), kept, speye(k), sparse(k, periods);
       kron(speye (periods), hours), sparse(periods, 2 * k), speye(periods)];
  price = repelem ([0, one_of(0.1, 0), between(1e3, 1e9), 0],
                   [k, k, k, periods]);
  price(1:k) = repmat (randi (10, 1, goods), 1, periods);
  p = l1_problem ("cbp_admm_gat", G, [demand; capacity * ones(periods, 1)],
                  "lambda", price', "lower", 0);
endfunction
