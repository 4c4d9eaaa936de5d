## p = large_problem (name, share)
##
## One of the six sparse l1_problems on which speed is stated, with this SHARE
## of its unknowns.  The noise has Student's t with two degrees of freedom.
##
##   trend     100,000 samples, and 20 times their second differences
##   image     256 by 256 pixels with impulses, and 0.6 times their differences
##   panel     10,000 units in 20 periods, and 10 dense regressors
##   network   40,000 stations, each with four differences to near ones
##   rays      16,384 rays through 64 by 64 cells, with smoothing
##   sketch    400 nonzeros of 40,000, from 4000 sums

function p = large_problem (name, share = 1)
  seed (1);
  p = feval (name, share);
endfunction

function e = noise (m)
  e = randn (m, 1) .* (-log (rand (m, 1))) .^ -0.5;
endfunction

function p = penalised (A, h, D)
  p = l1_problem ("lad_admm_gat", [A; D], [h; zeros(rows (D), 1)]);
endfunction

function D = gradient_of (side)
  step = diff (speye (side));
  D = [kron(speye (side), step); kron(step, speye (side))];
endfunction

function p = trend (share)
  n = round (1e5 * share);
  bends = 0.02 * randn (n, 1) .* (rand (n, 1) < 1 / 500);
  p = penalised (speye (n), cumsum (cumsum (bends)) + noise (n),
                 20 * diff (speye (n), 2));
endfunction

function p = image (share)
  side = round (256 * sqrt (share));
  t = linspace (-1, 1, side);
  scene = (t .^ 2 + t' .^ 2 < 0.36) + 0.5 * (abs (t + t') < 0.3) + 0.25 * t;
  spread = merge (rand (side ^ 2, 1) < 0.1, 2, 0.05);
  p = penalised (speye (side ^ 2), scene(:) + spread .* randn (size (spread)),
                 0.6 * gradient_of (side));
endfunction

function p = panel (share)
  unit = repelem (1:round (1e4 * share), 20);
  G = [sparse(1:numel (unit), unit, 1), randn(numel (unit), 10)];
  p = penalised (G, G * randn (columns (G), 1) + noise (rows (G)), []);
endfunction

function p = network (share)
  side = round (200 * sqrt (share));
  own = repelem (1:side ^ 2, 4);
  [y, x] = ind2sub ([side, side], own);
  place = min (max ([y; x] + randi ([-2, 2], 2, numel (own)), 1), side);
  other = [1, side] * place - side;
  G = sparse (repmat (1:numel (own), 2, 1), [own; other],
              [-1; 1] .* ones (size (own)));
  G = G(own != other,2:end);
  spread = merge (rand (rows (G), 1) < 0.05, 5, 0.01);
  p = penalised (G, G * (100 * rand (columns (G), 1))
                    + spread .* randn (size (spread)), []);
endfunction

function p = rays (share)
  side = round (64 * sqrt (share));
  count = 4 * side ^ 2;
  ends = side * rand (count, 2, 2);
  way = linspace (0, 1, 2 * side);
  cell = ceil (ends(:,1,:) + diff (ends, 1, 2) .* way);
  A = sparse ((1:count)' .* ones (size (way)),
              sub2ind ([side, side], cell(:,:,1), cell(:,:,2)), 1 / numel (way),
              count, side ^ 2);
  ground = 0.8 + 0.4 * (sin ((1:side)' / 7) .* cos ((1:side) / 5) > 0);
  p = penalised (A, A * ground(:) + 0.003 * noise (count),
                 0.01 * gradient_of (side));
endfunction

function p = sketch (share)
  n = round (4e4 * share);
  G = double (sparse (randi (n / 10, n, 8), (1:n)' .* ones (1, 8), true, n / 10,
                      n));
  x = zeros (n, 1);
  x(randperm (n, n / 100)) = randn (n / 100, 1);
  p = l1_problem ("cbp_admm_gat", G, G * x);
endfunction
