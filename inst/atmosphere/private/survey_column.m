## SPDX-License-Identifier: GPL-3.0-or-later

## [groups, noise, U] = survey_column (Y)
##
## The lines Y of one detector column, pooled by likeness as by group_alike; the
## NOISE of each band; and the orthonormal directions U of the signal, in units
## of that.

function [groups, noise, U] = survey_column (Y)

  c = constants ();
  level = __gat__.middle (Y - __gat__.middle (Y')');
  guess = __gat__.middle ((Y - level)')' + level;
  if (columns (Y) < c.least_lines)
    clean = merge (isnan (Y), guess, Y);
    bends = diff (clean - guess * (columns (Y) > 2), 2, 1);
    noise = repmat (max (__survey__.deviation (bends(:)) / sqrt (6),
                         c.rounding), rows (Y), 1);
    U = orth (clean);
    groups = struct ("spectra", clean, "count", ones (1, columns (Y)));
    return;
  endif
  spread = __survey__.band_spread (Y - guess, c.rounding);
  clean = merge (abs (Y - guess) < c.wild * spread, Y, guess);
  [clean, noise, U] = __survey__.robust_pca (Y, clean, spread, c.rounding,
                                             1:rows (Y));
  groups = __survey__.group_alike (clean, U' * (clean ./ noise), c.groups);

endfunction
