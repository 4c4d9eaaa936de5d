## Sparse recovery by basis pursuit: 256 unknowns from 96 measurements.

addpath (fullfile (fileparts (mfilename ("fullpath")), "support"));
seed (1);
G = randn (96, 256);

## Forty signals for each number of nonzeros, all solved in one call.
nonzeros = 4:4:48;
[~, place] = sort (rand (256, 40 * numel (nonzeros)));
truth = randn (size (place)) .* (place <= repelem (nonzeros, 40));
[X, info] = cbp_admm_gat (G, G * truth);

recovered = mean (reshape (vecnorm (X - truth) < 1e-9, 40, []));
printf ("%s, in %.2f s\n", info.message, info.time);
printf ("%2d nonzeros: %3.0f%% recovered exactly\n",
        [nonzeros; 100 * recovered]);

k = 40 * 5;
support = find (truth(:,k));
new_figure (900, 480);
subplot (1, 2, 1);
plot (1:256, pinv (G) * G * truth(:,k), "color", [0.7, 0.7, 0.7],
      support, truth(support,k), "o", "markersize", 7,
      1:256, X(:,k), ".");
axis ([1, 256, -2, 5]);
legend ("least squares", "truth", "basis pursuit");
title ("A signal with 20 nonzeros");
subplot (1, 2, 2);
plot (nonzeros, 100 * recovered, "-o");
axis ([0, 50, -5, 105]);
xlabel ("nonzeros");
title ("Signals recovered exactly (%)");
finish_figure ("recovery");
