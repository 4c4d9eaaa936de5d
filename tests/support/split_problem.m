## [steps, right] = split_problem (name, scale, draw)
##
## The first five arguments of admm_gat for a "lasso", "nnls" (nonnegative least
## squares) or "covariance" (selection) whose data matrix is SCALE times one of
## ordinary size, and the RIGHT z, around which the problem is built.

function [steps, right] = split_problem (name, scale, draw)

  seed (draw);
  n = 5 + randi (25);
  D = scale * (randn (n + randi ([5, 60]), n) + rand ());
  is_zero = rand (n, 1) < 0.5;
  right = ! is_zero .* (0.2 + rand (n, 1)) / scale;
  ## The data are such that f has minus these slopes at the right z.
  with_slopes = @(slopes) D' * D * right + slopes;
  fit = @(Db) @(v, W) (D' * D + W) \ (Db + W * v);
  shrink = @(lambda) @(v, W) -sign (v) .* max (abs (v) - lambda ./ diag (W), 0);

  switch (name)
    case "lasso"
      lambda = scale * 10 ^ (2 * rand () - 1);
      slopes = lambda * merge (is_zero, rand (n, 1) - 0.5, 1);
      steps = {fit(with_slopes (slopes)), shrink(lambda)};
    case "nnls"
      steps = {fit(with_slopes (-scale * is_zero .* rand (n, 1))), ...
               @(v, W) max(-v, 0)};
    case "covariance"
      n = ceil (n / 3);
      links = triu (randn (n) .* (rand (n) < 0.3), 1);
      X = links + links';
      X += (1 + norm (X)) * eye (n);
      lambda = 0.01 / norm (X);
      S = (inv (X) - lambda * sign (X)) * scale ^ 2;
      right = X(:) / scale ^ 2;
      steps = {@(v, W) precision(S, v, W), shrink(lambda * scale ^ 2)};
  endswitch
  steps = [steps, {1, -1, zeros(size (right))}];

endfunction

## Minimises trace (S X) - log det X + (X(:) - v)' W (X(:) - v) / 2 by Newton's
## method, from the closed form that holds if W is a multiple of the identity.
function x = precision (S, v, W)
  rho = max (diag (W));
  V = reshape (v, size (S));
  [Q, l] = eig (rho * (V + V') / 2 - (S + S') / 2, "vector");
  root = hypot (l, 2 * sqrt (rho));
  X = Q * diag (merge (l > 0, (l + root) / (2 * rho), 2 ./ (root - l))) * Q';
  for step = 1:50 * any (diag (W) != rho)
    Y = inv (X);
    slope = S(:) - Y(:) + W * (X(:) - v);
    move = (kron (Y, Y) + W) \ slope;
    X(:) -= move / (1 + sqrt (abs (move' * slope)));
    if (abs (move' * slope) < eps ^ 1.5)
      break;
    endif
  endfor
  x = X(:);
endfunction
