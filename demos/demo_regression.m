## Robust and quantile regression beside least squares.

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
q = [0.1, 0.5, 0.9];
X = lad_admm_gat (A, g, "Quantile", q);
printf ("quantile %.1f has %.1f%% of the points below it\n",
        [q; 100 * mean(g < A * X)]);

ends = [1, 0; 1, 10];
new_figure (900, 480);
subplot (1, 2, 1);
plot (t, h, ".", "color", [0.6, 0.6, 0.6], [0, 10], ends * [squares, robust]);
legend ("data", "least squares", "least absolute deviation",
        "location", "northwest");
title ("Wrong readings");
subplot (1, 2, 2);
plot (t, g, ".", "color", [0.6, 0.6, 0.6], [0, 10], ends * [A \ g, X]);
legend ("data", "least squares", "quantile 0.1", "median", "quantile 0.9",
        "location", "northwest");
title ("Skewed, growing noise");
finish_figure ("regression");
