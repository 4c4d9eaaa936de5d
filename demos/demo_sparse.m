## Two sparse problems: a trend through wild samples, and a picture with
## impulses.  Each stacks the fit to the data on a price for differences.

addpath (fullfile (fileparts (mfilename ("fullpath")), "support"));
seed (1);

n = 20000;
truth = interp1 ([1, 5000, 9000, 15000, n], [0, 6, -2, 1, 8], (1:n)');
samples = truth + randn (n, 1) ./ sqrt (-log (rand (n, 1)));
[trend, info] = lad_admm_gat ([speye(n); 2000 * diff(speye (n), 2)],
                              [samples; zeros(n - 2, 1)]);
printf ("trend: %s, in %.2f s; mean error %.3f\n", info.message, info.time,
        mean (abs (trend - truth)));

side = 128;
[x, y] = meshgrid (linspace (-1, 1, side));
clean = 0.2 + 0.6 * (hypot (x, y) < 0.7) - 0.4 * (abs (x) + abs (y) < 0.4);
noisy = merge (rand (side) < 0.25, rand (side), clean);
step = diff (speye (side));
D = [kron(speye (side), step); kron(step, speye (side))];
[picture, info] = lad_admm_gat ([speye(side ^ 2); 0.7 * D],
                                [noisy(:); zeros(rows (D), 1)]);
printf ("picture: %s, in %.2f s; mean error %.3f\n", info.message, info.time,
        mean (abs (picture - clean(:))));

new_figure (800, 700);
subplot (2, 2, 1:2);
plot (1:5:n, samples(1:5:n), ".", "color", [0.7, 0.7, 0.7], 1:n, trend);
ylim ([-12, 18]);
title ("A trend through samples with heavy tails");
for k = 1:2
  subplot (2, 2, 2 + k);
  image (repmat (merge (k == 1, noisy, reshape (picture, side, side)), 1, 1,
                 3));
  axis image off;
  title ({"A quarter of the pixels ruined", "Least total variation"}{k});
endfor
finish_figure ("sparse");
