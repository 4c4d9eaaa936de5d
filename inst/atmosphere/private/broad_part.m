## SPDX-License-Identifier: GPL-3.0-or-later

## B = broad_part (R, sigma)
##
## What is no spike and no noise in the residuals R: their running median, where
## that stands out over several bands.  SIGMA is the noise of each band.

function B = broad_part (R, sigma)
  c = constants ();
  R(isnan (R)) = 0;
  reach = (c.broad - 1) / 2;
  mirrored = R([reach+1:-1:2, 1:end, end-1:-1:end-reach],:);
  around = reshape (mirrored((0:c.broad-1)' + (1:rows (R)),:), c.broad, []);
  B = reshape (nth_element (around, reach + 1, 1), size (R));
  nearby = @(A) conv2 (A, ones (c.broad, 1), "same");
  score = nearby (B ./ sigma .^ 2) ./ sqrt (nearby (1 ./ sigma .^ 2));
  ## Its wings belong to it too.
  B .*= nearby (nearby (abs (score) > c.spike)) > 0;
endfunction
