## X = usual_unmixing (method, A, Y, classes)
##
## The abundances of the spectra A in the pixels Y, by a method of the field:
##
##   NNLS     nonnegative least squares
##   SUnSAL   the same with a price of 0.01 on abundances (Bioucas-Dias and
##            Figueiredo, 2010).  An active set finds the optimum that its ADMM
##            approaches.
##   MESMA    the best one or two spectra of different CLASSES, and shade
##            (Roberts and others, 1998), with the usual limits

function X = usual_unmixing (method, A, Y, classes)
  warning ("off", "pqpnonneg:nonunique", "local");
  gram = A' * A;
  X = A' * Y;
  [~, ~, class] = unique (classes(:));
  for k = 1:columns (Y)
    if (strcmp (method, "MESMA"))
      X(:,k) = mesma (gram, X(:,k), sumsq (Y(:,k)), rows (A), class(:));
    else
      X(:,k) = pqpnonneg (gram + 1e-10 * eye (rows (gram)),
                          0.01 * strcmp (method, "SUnSAL") - X(:,k));
    endif
  endfor
endfunction

function x = mesma (gram, b, power, bands, class)
  own = diag (gram);
  ## A model that breaks the limits on its fractions comes after all others.
  penalty = @(total) total > 1.05 | total < 0.2;
  rms = @(explained) sqrt (max (power - explained, 0) / bands);
  alone = max (b ./ own, 0);
  [one, j] = min (rms (alone .* b) + penalty (alone));
  first = (b .* own' - gram .* b') ./ (own .* own' - gram .^ 2);
  misfit = rms (first .* b + first' .* b') + penalty (first + first');
  misfit(class == class' | ! (first >= 0 & first' >= 0)) = Inf;
  [two, pair] = min (misfit(:));
  x = zeros (size (b));
  if (two < one)
    [i, j] = ind2sub (size (gram), pair);
    x([i, j]) = [first(i,j), first(j,i)];
  else
    x(j) = alone(j);
  endif
endfunction
