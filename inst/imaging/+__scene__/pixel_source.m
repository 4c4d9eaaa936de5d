## SPDX-License-Identifier: GPL-3.0-or-later

## source = pixel_source (job, context)
##
## The scene of a scene_job, for the steps that only read it.  SOURCE has
##
##   read (r, c)       gives [pixels, fills] for those rows and columns
##   context           the rows and the columns that may be read
##   bands             how many the scene has
##   progress (done)   reports the share of the job that is done
##
## pixels.H has the spectra, as columns of doubles, in which what is masked,
## fill or of weight 0 is NaN.  pixels.trust is each value's weight over the
## largest in its pixel; without Weights it has no rows.  pixels.usable is false
## where no value is left.  FILLS are the values that were taken for fill,
## though nobody had said so.

function source = pixel_source (job, context)
  source.read = @(r, c) read (job, r, c);
  source.context = context;
  source.bands = job.scene.size(3);
  source.progress = @(done) __cube__.show_progress (job, done);
endfunction

function [pixels, fills] = read (job, r, c)

  if (toc (job.clock) >= job.time_limit)
    __gat__.fail (job.caller, "time_limit", "TimeLimit has passed");
  endif
  as_columns = @(A) reshape (A, [], size (A, 3)).';
  stored = job.scene.read (r, c);
  [H, range] = __admm_gat_pixels__ (job.threads, "load", stored, job.bands,
                                    job.scene.fills);
  masked = job.scene.masked (r, c);

  ## Mask and Weights cover the window.
  r -= job.window{1}(1) - 1;
  c -= job.window{2}(1) - 1;
  part = @(A) as_columns (A(min (max (r, 1), end), min (max (c, 1), end), :));
  left_out = false;
  if (! isempty (job.no_data))
    left_out = __cube__.is_fill (as_columns (stored), job.no_data);
  endif
  pixels.trust = zeros (0, columns (H));
  if (! isscalar (job.weights) && any (job.weights(:) != job.weights(1)))
    trust = double (part (job.weights)) .* ones (size (H));
    left_out = left_out | trust == 0;
    pixels.trust = trust ./ max (max (trust, [], 1), realmin);
  endif
  if (any (left_out(:)))
    H(left_out) = NaN;
    range = [min(H, [], 1); max(H, [], 1)];
  endif
  range(:,masked(:)' | ! part (job.mask)) = NaN;

  [H, range, fills] = without_fill (H, range);
  pixels.usable = is_ground (range(1,:), range(2,:), rows (H), job.scene.class);
  fills = unique ([fills(:); range(2,! pixels.usable)(:)]);
  fills = fills(isfinite (fills))';
  H(:,! pixels.usable) = NaN;
  coding = setfield (job.scene, "fills", []);
  if (any (coding.gain != 1 | coding.offset != 0) || coding.scale != 1)
    H = __admm_gat_decode__ (H, coding, "double", 1, false);
  endif
  pixels.H = H;
  if (! isempty (job.scene.by_column))
    own = job.scene.by_column(:,c + job.window{2}(1) - 1);
    pixels.H = without_smile (pixels.H, own, job.wavelength);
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

## Producers leave these undeclared.  RANGE has the least and the greatest value
## that is left in each pixel.
function [H, range, fills] = without_fill (H, range)
  c = __maps__.constants ();
  odd = range(1,:) <= max (c.low_fills) | range(2,:) >= c.high_fill;
  fills = [];
  if (any (odd))
    part = H(:,odd);
    is_fill = (abs (part) >= c.huge
               | ismember (part, [c.low_fills, c.high_fill]));
    fills = part(is_fill);
    part(is_fill) = NaN;
    H(:,odd) = part;
    range(:,odd) = [min(part, [], 1); max(part, [], 1)];
  endif
endfunction

## Around a scene there may be one value in all bands: at most zero, or the
## largest of its CLASS.  A gain for each band may have been applied to that,
## but no ground is below zero in all of them.
function yes = is_ground (low, high, bands, class)
  if (bands == 1)
    yes = ! isnan (high);
    return;
  endif
  is_scaled_fill = high < 0 & low > __maps__.constants ("gain_spread") * high;
  yes = high > 0 | (low < high & ! is_scaled_fill);
  if (any (strfind (class, "int")))
    yes &= low < double (intmax (class));
  endif
endfunction
