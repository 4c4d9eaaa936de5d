## The paper's application in small.  In logarithms, a spectrum of Mars is
##
##   path length * transmission + absorptions + concave background + spikes
##
## and the transmission is only roughly known.  Alternate: cslad fits each
## spectrum, and lad_admm_gat refits the transmission in each band.

addpath (fullfile (fileparts (mfilename ("fullpath")), "support"));
parts = martian_ingredients ();
[m, n] = size (parts.absorptions);
N = 200;
seed (2);
x = (parts.wavelength - mean (parts.wavelength));
surface = parts.absorptions * (rand (n, N) .* (rand (n, N) < 1 / n)) ...
          - 1 - 0.2 * rand (1, N) .* x .^ 2 + 0.1 * randn (1, N) .* x;
H = parts.transmission * (0.7 + 0.6 * rand (1, N)) + surface ...
    + 0.0005 * randn (m, N) + 0.2 * randn (m, N) .* (rand (m, N) < 0.02);

ground = [parts.absorptions, concave_basis(parts.wavelength)];
lambda = [0; 0.3 * sum(abs (parts.absorptions))'; zeros(m, 1)];
lower = [zeros(1 + n, 1); -Inf; zeros(m - 2, 1); -Inf];

## The scale of the transmission trades against the path lengths, so it is
## judged at its best scale.
rms = @(A) sqrt (meansq (A(:)));
miss = @(t) parts.transmission - t * (t \ parts.transmission);

t = parts.first_guess;
spectra = bands = [];
for pass = 1:6
  [X, spectra] = cslad ([t, ground], H, lambda, lower, "WarmStart", spectra);
  clean = ground * X(2:end,:);
  printf ("pass %d: error %.4f in the transmission, %.4f in the surface", pass,
          rms (miss (t)), rms (clean - surface));
  printf (" (%.0f pivots a spectrum)\n", mean (spectra.pivots));
  if (pass == 1)
    first_correction = H - t * X(1,:);
  endif
  [t, bands] = lad_admm_gat (X(1,:)', (H - clean)', "WarmStart", bands);
  t = t';
endfor

[~, k] = max (sumsq (parts.absorptions * X(2:n+1,:)));
new_figure (900, 640);
subplot (2, 1, 1);
plot (parts.wavelength, [miss(parts.first_guess), miss(t)]);
axis tight;
legend ("first guess", "recovered", "location", "southwest");
title ("Error in the log transmission");
subplot (2, 1, 2);
plot (parts.wavelength, first_correction(:,k), "color", [0.7, 0.7, 0.7],
      parts.wavelength, surface(:,k), "linewidth", 4,
      parts.wavelength, clean(:,k), "linewidth", 1);
axis tight;
legend ("first guess", "truth", "recovered", "location", "southwest");
title ("The log reflectance of one surface");
xlabel ("wavelength (micrometres)");
finish_figure ("atmosphere");
