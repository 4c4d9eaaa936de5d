## SPDX-License-Identifier: GPL-3.0-or-later

## [pixels, fills] = read_pixels (job, r, c)
##
## Rows R and columns C of the scene.  pixels.H has the spectra, as columns of
## doubles, in which what is masked, fill or of weight 0 is NaN.  pixels.trust
## is each value's weight over the largest in its pixel; without Weights it has
## no rows.  pixels.usable is false where no value is left.  FILLS are the
## values that were taken for fill, though nobody had said so.

function [pixels, fills] = read_pixels (job, r, c)

  if (toc (job.clock) >= job.time_limit)
    __gat__.fail (job.caller, "time_limit", "TimeLimit has passed");
  endif
  as_columns = @(A) reshape (A, [], size (A, 3)).';
  stored = as_columns (job.scene.read (r, c));
  H = double (stored);
  H(! job.bands,:) = NaN;
  if (! isempty (job.no_data))
    H(__cube__.is_fill (stored, job.no_data)) = NaN;
  endif

  ## Mask and Weights cover the window.
  r -= job.window{1}(1) - 1;
  c -= job.window{2}(1) - 1;
  part = @(A) as_columns (A(min (max (r, 1), end), min (max (c, 1), end), :));
  H(:,! part (job.mask)) = NaN;
  pixels.trust = zeros (0, columns (H));
  if (! isscalar (job.weights) && any (job.weights(:) != job.weights(1)))
    trust = double (part (job.weights)) .* ones (size (H));
    H(trust == 0) = NaN;
    pixels.trust = trust ./ max (max (trust, [], 1), realmin);
  endif
  [H, pixels.usable, fills] = without_fill (H, job.scene);
  pixels.H = __admm_gat_decode__ (H, setfield (job.scene, "fills", []),
                                  "double", 1, false);
  if (! isempty (job.scene.by_column))
    own = job.scene.by_column(:,c + job.window{2}(1) - 1);
    pixels.H = without_smile (pixels.H, own, job.wavelength);
  endif
  if (! isempty (job.white))
    pixels.H = __naming__.albedo (pixels.H / job.white);
  endif

endfunction

## Moves each column of the image from its OWN wavelengths to the COMMON ones,
## by Lagrange's cubic through the four nearest.  Beside a gap, a value stays.
function H = without_smile (H, own, common)
  height = columns (H) / columns (own);
  own = merge (isnan (own), common + __gat__.middle (own - common), own);
  for k = find (all (isfinite (own), 1) & rows (H) >= 4)
    [known, order] = sort (own(:,k));
    near = min (max (lookup (known, common), 2), rows (H) - 2) + (-1:2);
    pixels = (k - 1) * height + (1:height);
    moved = 0;
    for j = 1:4
      others = known(near(:,(1:4) != j));
      weight = prod ((common - others) ./ (known(near(:,j)) - others), 2);
      moved += weight .* H(order(near(:,j)),pixels);
    endfor
    H(:,pixels) = merge (isfinite (moved + H(:,pixels)), moved, H(:,pixels));
  endfor
endfunction

## Producers leave these undeclared: a huge value, -9999, -32768 or 65535
## anywhere, and around the scene one value in all bands: at most zero, or the
## largest of its type.  A factor for each band may have been applied to that,
## but no ground is below zero in all of them.
function [H, usable, fills] = without_fill (H, scene)
  for fill = scene.fills
    H(H == fill) = NaN;
  endfor
  [low, high] = deal (min (H, [], 1), max (H, [], 1));
  odd = low <= -9999 | high >= 65535;
  fills = [];
  if (any (odd))
    some = H(:,odd);
    is_fill = (abs (some) >= 1e30 | some == -9999 | some == -32768
               | some == 65535);
    fills = some(is_fill);
    some(is_fill) = NaN;
    H(:,odd) = some;
    [low(odd), high(odd)] = deal (min (some, [], 1), max (some, [], 1));
  endif
  usable = (high > 0 | (low < high & ! is_scaled_fill (low, high))
            | (rows (H) == 1 & ! isnan (high)));
  if (any (strfind (scene.class, "int")) && rows (H) > 1)
    usable &= low < double (intmax (scene.class));
  endif
  fills = unique ([fills(:); high(! usable)(:)]);
  fills = fills(isfinite (fills))';
  H(:,! usable) = NaN;
endfunction

## Such factors are within a half of one.
function yes = is_scaled_fill (low, high)
  yes = high < 0 & low > 3 * high;
endfunction
