## The paper's claim: a penalty for each coordinate makes ADMM converge on a
## spectral library.  The exact finish then removes what is left.

addpath (fullfile (fileparts (mfilename ("fullpath")), "support"));
scene = cuprite_scene ();
if (isempty (scene))
  scene = made_up_scene (16, 300);
endif
pixels = reshape (scene.cube, [], rows (scene.library))';
problem = {scene.library, pixels(:,round (linspace (1, end, 20))), 0.01, 0};
[~, exact] = cslad (problem{:});

## With Rho given, nothing is rescaled: this is the algorithm as published.  A
## penalty moves only if one residual is ten times the other.  Summed over a
## column they seldom are, so rho stays; coordinate by coordinate they are.
names = {"fixed penalty", "rho balanced", "rho and P balanced"};
balance = {"off", "rho", "full"};
excess = zeros (1000, 3);
for k = 1:3
  [~, info] = cslad (problem{:}, "Polish", false, "Rho", 1, "History", true,
                     "Balance", balance{k}, "MaxIter", 1000, "Tol", 0);
  excess(:,k) = median (info.history.objective ./ exact.objective - 1, 2);
  printf ("%-18s  %8.2g above the optimum after 1000 iterations\n", names{k},
          excess(end,k));
endfor
printf ("%-18s  a gap of %.0e after %d iterations and %.0f pivots\n",
        "exact finish", max (exact.gap), exact.iterations(1),
        mean (exact.pivots));

## The default run, counting a pivot as an iteration.
[~, default] = cslad (problem{:}, "History", true);
steps = [1:exact.iterations(1), mean(exact.iterations + exact.pivots)];
descent = [median(default.history.objective ./ exact.objective - 1, 2); 1e-5];

new_figure (700, 440);
loglog (1:1000, excess(:,1), "linewidth", 5, 1:1000, excess(:,2:3),
        steps, descent, "k");
ylim ([1e-5, 1e3]);
text (1.1 * steps(end), 2e-5, "exact");
title ("Balancing leaves rho fixed while the summed residuals are alike");
legend ([names, {"default, with the finish"}], "location", "southwest");
xlabel ("iterations, then pivots");
ylabel ("median excess over the optimum, relative");
finish_figure ("convergence");
