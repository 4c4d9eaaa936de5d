## [X, record] = paper_admm (form, G, H, C1, C2, iterations, balance)
##
## The paper's LAD ("lad") or CBP ("cbp") algorithm in plain Octave, with the
## corrections of doc/method.md, from rho = 1 and P = 1.  RECORD has a row for
## each iteration in its fields objective, rho, P and primal_residual.

function [X, record] = paper_admm (form, G, H, C1, C2, iterations,
                                   balance = "full")

  lad = strcmp (form, "lad");
  P = ones (merge (lad, rows (G), columns (G)), 1);
  rho = ones (1, columns (H));
  Z = D = zeros (rows (P), columns (H));
  row_norms = 1;
  if (lad)
    row_norms = sumsq (G, 2);
  endif

  refactor = true;
  for k = -1:iterations-1
    if (refactor && lad)
      solver = (G' * (P .* G)) \ (G' .* P');
    elseif (refactor)
      solver = (G' ./ P) / (G * (G' ./ P));
    endif
    if (lad)
      X = solver * (H + Z - D);
      U = G * X - H;
    else
      U = Z - D + solver * (H - G * (Z - D));
    endif
    Z_before = Z;
    Z = max (sign (U + D) .* max (abs (U + D) - C1 ./ (P * rho), 0), C2);
    R = U - Z;
    D += R;

    refactor = false;
    if (k >= 0 && (mod (k, 10) == 0 || k == 1) && ! strcmp (balance, "off"))
      change = (Z - Z_before) .^ 2 .* row_norms;
      factor = balanced (vecnorm (R), rho .* sqrt (P' .^ 2 * change));
      rho .*= factor;
      D ./= factor;
      if (strcmp (balance, "full"))
        factor = balanced (vecnorm (R, 2, 2), P .* sqrt (change * rho' .^ 2));
        P .*= factor;
        D ./= factor;
        refactor = any (factor != 1);
      endif
    endif

    if (k >= 0 && nargout > 1)
      record.objective(k+1,:) = sum (abs (C1 .* merge (lad, U, Z)));
      record.primal_residual(k+1,:) = vecnorm (R);
      record.rho(k+1,:) = rho;
      record.P(k+1,:) = P;
    endif
  endfor
  if (! lad)
    X = Z;
  endif

endfunction

function factor = balanced (r, s)
  tau = 2;
  mu = 10;
  factor = tau .^ ((r >= mu * s) - (s >= mu * r));
endfunction
