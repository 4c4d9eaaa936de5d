## SPDX-License-Identifier: GPL-3.0-or-later

## found = correct_column (Y, wavelength, minerals, candidates, solve)
##
## The method of doc/atmosphere.md, on the logarithms Y of one detector column:
## a column for each line, at the rising WAVELENGTH.  MINERALS are absorptions,
## CANDIDATES are logarithms of transmissions, and SOLVE is cslad.  FOUND has
## corrected, model, flagged, transmission, path and exitflag.

function found = correct_column (Y, wavelength, minerals, candidates, solve)

  c = constants ();
  [groups, noise, U] = survey_column (Y);
  knots = max (round (range (wavelength) / c.knot_step) + 1, 3);
  knots = min (knots, floor (rows (Y) / 4));
  parts = struct ("minerals", minerals, "cslad", solve,
                  "continuum", concave_basis (wavelength, knots));
  gas = sum (candidates, 2) / max (columns (candidates), 1);
  parts.gas = saturating (gas);
  [common, lines] = transmission_of (parts, groups, noise, gas);

  ## What differs from that, group by group, is known as well as the noise lets.
  if (! any (gas))
    gas = common;
    parts.gas = saturating (gas);
  endif
  scale = sqrt (1 ./ groups.count + 1 / lines
                + (c.least_error / median (noise)) ^ 2);
  H = groups.spectra - common;
  [air, ground] = split_spectra (parts, H, noise, scale, c.price);
  ground += beyond_noise (H - air - ground, noise .* scale);

  ## A line is a mixture of groups, and so are its air and its ground.
  [X, info] = solve (U .* noise, Y, 0, -Inf, "Weights", 1 ./ noise);
  mixture = in_groups (X, U' * (groups.spectra ./ noise), groups.count);
  air = common + air * mixture;
  R = Y - air - ground * mixture;
  broad = broad_part (R, noise);
  R -= broad;

  found.model = ground * mixture + broad;
  found.flagged = (! (abs (R) <= min (c.spike * noise, c.largest))
                   | noise > c.erratic * median (noise));
  found.corrected = found.model + merge (found.flagged, 0, R);
  found.transmission = median (air, 2);
  found.path = pinv (gas) * air;
  found.exitflag = info.exitflag;

endfunction

## Deep bands grow less than the path, which the square allows for.
function parts = saturating (gas)
  parts = zeros (rows (gas), 0);
  if (any (gas))
    parts = [gas, gas .^ 2];
  endif
endfunction

## The air and the gains that are COMMON to the column, from its blandest LINES.
## Gains differ from band to band, and hide weak minerals as noise would.
function [common, lines] = transmission_of (parts, groups, noise, gas)
  c = constants ();
  total = sum (groups.count);
  bends = diff (groups.spectra * groups.count' / total, 2);
  sigma = sqrt (__survey__.deviation (bends) ^ 2 / 6 + (c.other_day * gas) .^ 2
                + noise .^ 2 / total);
  [~, ~, depth] = split_spectra (parts, groups.spectra, sigma, 1, c.price);
  [~, order] = sort (depth);
  count = groups.count(order);
  count(cumsum (count) - count >= c.bland * total) = 0;
  lines = sum (count);
  bland = groups.spectra(:,order) * count' / lines;
  ## The mean of several quantiles is as robust as the median, and steadier.
  [air, ground] = split_spectra (parts, repmat (bland, size (c.quantiles)),
                                 sigma, 1, c.column_price, c.quantiles);
  air = mean (air, 2);
  ground = mean (ground, 2);
  ground += median (bland - air - ground);
  ## A broad dip is a mineral that the library lacks; a peak is the detector's.
  common = bland - ground - min (broad_part (bland - air - ground, sigma), 0);
endfunction

## Wiener's filter keeps of the residuals R what the library may well lack.
## SIGMA is their noise, a band's times a column's.
function R = beyond_noise (R, sigma)
  usual = median (sigma, 1);
  shape = usual(1) ./ sigma(:,1);
  band = 1:rows (R);
  alike = exp (-((band - band') / constants ().band_width) .^ 2 / 2);
  [V, power] = eig (alike .* (shape * shape'), "vector");
  R ./= sigma;
  power = max (power, 0) .* max (meansq (R, 1), 1);
  R = V * (power ./ (power + 1) .* (V' * R)) .* sigma;
endfunction

## Weights of sum one that give each line's coordinates X from the groups' Z, by
## ridge regression.  All have noise of size one in a line.
function mixture = in_groups (X, Z, count)
  share = count' / sum (count);
  centre = Z * share;
  Z -= centre;
  gram = (Z .* count) * Z' + numel (count) * eye (rows (Z));
  mixture = share + (Z .* count)' * (pinv (gram) * (X - centre));
endfunction
