## Tall regressions, which start from a sample of their rows and not by ADMM.

## Each kind of regressors meets each kind of noise.
%!assert (tall_stress (1:56), {})

%!shared A, h, x, info
%! seed (1);
%! A = [ones(70001, 1), randn(70001, 4)];
%! h = A * (1:5)' + randn (70001, 1);
%! [x, info] = lad_admm_gat (A, h);

%!assert (lad_admm_gat (A(:,1), h), median (h))
%!assert (lad_admm_gat (A, h, "Threads", 1), x)

## ADMM leads to the same vertex, also from the penalties of a call without it.
%!test
%! assert (info.iterations, 0);
%! for start = {{"X0", 0}, {"Rho", info.rho, "P", info.P}}
%!   [by_admm, other] = lad_admm_gat (A, h, start{1}{:});
%!   assert (by_admm, x, -4 * eps);
%!   assert (other.iterations > 0);
%! endfor

## The envelope of a curve takes thousands of pivots, from row to row.
%!test
%! t = linspace (0, 1, 20000)';
%! [below, found] = lad_admm_gat (t .^ (0:6), sin (9 * t), "Quantile", 1e-9);
%! assert (found.exitflag, 1);
%! assert (min (sin (9 * t) - t .^ (0:6) * below), 0, 1e-11);
