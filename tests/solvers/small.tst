## Batches with few unknowns, which go to the simplex method in floats.

%!testif ; exist ("exact_optimum")
%! [failures, quick] = small_stress (1:150);
%! assert (failures, {});
%! assert (quick > 0.85);

## It ends at the vertex where ADMM and the finish do, whatever Tol is, and a
## column does not depend on its neighbours.
%!test
%! seed (1);
%! for n = [1, 3, 7, 20, 32]
%!   G = rand (301, n);
%!   H = G * randn (n, 200) + randn (301, 200);
%!   [X, info] = cslad (G, H, 0.5, -1, "Upper", 1, "Tol", 1e-3);
%!   assert (mean (info.iterations == 0) > 0.9);
%!   order = randperm (200);
%!   assert (cslad (G, H(:,order), 0.5, -1, "Upper", 1), X(:,order), 1e-13);
%!   [~, again] = cslad (G, H, 0.5, -1, "Upper", 1, "WarmStart", info);
%!   assert (again.pivots, zeros (1, 200));
%!   restorer = on_path ("tableau");
%!   [other, usual] = cslad (G, H, 0.5, -1, "Upper", 1);
%!   clear restorer;
%!   assert (all (usual.iterations > 0));
%!   assert (X, other, 1e-13);
%!   assert (ismember (X, [-1, 0, 1]), ismember (other, [-1, 0, 1]));
%! endfor

## A median is one of the data, and a perfect fit has exact zeros.
%!test
%! seed (2);
%! H = randn (101, 300) .* 10 .^ randi ([-100, 100], 1, 300);
%! assert (lad_admm_gat (ones (101, 1), H), median (H));
%! G = randi (9, 40, 6);
%! X = randi ([0, 2], 6, 300);
%! assert (cslad (G, G * X, 0, 0), X);
