## Robust regression beside least squares, and quantiles with their bands.

addpath (fullfile (fileparts (mfilename ("fullpath")), "support"));
seed (1);
t = 10 * rand (400, 1);
A = [ones(400, 1), t];

## The line 1 + 2 t, with a cluster of wrong readings.
h = A * [1; 2] + randn (400, 1);
wrong = t > 7 & rand (400, 1) < 0.3;
h(wrong) = 2 * randn (nnz (wrong), 1);
squares = A \ h;
robust = lad_admm_gat (A, h);
printf ("truth                     1.00 + 2.00 t\n");
printf ("least squares             %.2f + %.2f t\n", squares);
printf ("least absolute deviation  %.2f + %.2f t\n", robust);

## The same line, with noise that is skewed and grows.
g = A * [1; 2] - (1 + t) .* log (rand (400, 1));
q = 0.05:0.05:0.9;
fit = quantile_fit (A, g, q);
shown = [2, 10, 18];
printf ("quantile %.1f has %.1f%% of the points below it\n",
        [q(shown); 100 * mean(g < A * fit.coefficients(:,shown))]);
quantile_fit (A, g, 0.9, "Names", {"intercept", "slope"})

ends = [1, 0; 1, 10];
grey = [0.6, 0.6, 0.6];
new_figure (900, 760);
subplot (2, 2, 1);
plot (t, h, ".", "color", grey, [0, 10], ends * [squares, robust]);
ylim ([-6, 38]);
legend ("data", "least squares", "least absolute deviation",
        "location", "northwest");
title ("Wrong readings");
subplot (2, 2, 2);
plot (t, g, ".", "color", grey, [0, 10], ends * fit.coefficients(:,shown));
ylim ([0, 1.3 * max(g)]);
legend ("data", "quantile 0.1", "median", "quantile 0.9", "location",
        "northwest");
title ("Skewed, growing noise");
for j = 1:2
  subplot (2, 2, 2 + j);
  fill ([q, fliplr(q)], [fit.lower(j,:), fliplr(fit.upper(j,:))],
        [0.8, 0.88, 0.95], "edgecolor", "none");
  hold on;
  plot (q, fit.coefficients(j,:), q, j - log (1 - q), "k--");
  legend ("95% band", "fit", "truth", "location", "northwest");
  xlabel ("quantile");
  title ({"Intercept", "Slope"}{j});
endfor
finish_figure ("regression");
