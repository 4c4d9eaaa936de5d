## SPDX-License-Identifier: GPL-3.0-or-later

## misfit = match_library (scene, chosen)
##
## For each spectrum, the share of its features that the scene does not show,
## beyond those of the CHOSEN ones.  That is its squared sine to the scene's
## signal subspace, as in recursively projected MUSIC.  It is 1 where the match
## could be noise.  SCENE has, in a feature_space,
##
##   A           the library
##   B           the scene's components, each with the noise of one pixel
##   noise       the sum of squares of that
##   variation   the Gram matrix of how the materials in B vary
##   leak        the share of a chosen spectrum's features that may be wrong

function misfit = match_library (scene, chosen)

  c = __maps__.constants ();
  [bands, spectra] = size (scene.A);
  components = columns (scene.B);
  [A, own] = without (scene, chosen, scene.A);
  B = without (scene, chosen, scene.B);
  noise = scene.noise * max (1 - numel (chosen) / bands, 1 / bands);

  ## Ridge regression finds the combination B * C that is most like each one.
  [V, power] = eig (B' * B + scene.variation, "vector");
  products = B' * A;
  C = V * ((V' * products) ./ (max (power, eps * max (power)) + noise));
  match = sum (C .* products, 1);
  its_noise = noise * sumsq (C, 1);
  total = match - its_noise;
  explained = match .^ 2 ./ sumsq (A, 1);
  misfit = min ((1 - explained ./ total) .* sumsq (A, 1) ./ own, 1);

  ## Laurent and Massart's bound on chi-square, with Bonferroni's correction.
  trials = log (spectra / c.false_alarms);
  by_chance = components + 2 * sqrt (components * trials) + 2 * trials;
  signal = (explained > by_chance * its_noise / bands
            & own > c.rounding ^ 2 * sumsq (scene.A, 1));

  ## Noise is no misfit, but it sets a floor to what can be told apart.
  [least, best] = min (merge (signal, misfit, NaN));
  share = its_noise(best) / total(best);
  excused = (min (share * (1 + sqrt (2 / bands)), least)
             - max (share * c.freedom / bands, eps));
  misfit = merge (signal, (misfit - excused) / (1 - excused), 1);

endfunction

## M less its part in the chosen spectra, which leaves OWN.  What may be wrong
## in that part stays, as further rows, so that no spectrum can patch it.
function [M, own] = without (scene, chosen, M)
  known = scene.A(:,chosen) ./ vecnorm (scene.A(:,chosen), 2, 1);
  parts = reshape (pinv (known), [], rows (M)) * M;
  M -= known * parts;
  own = sumsq (M, 1);
  M = [M; sqrt(scene.leak) * parts];
endfunction
