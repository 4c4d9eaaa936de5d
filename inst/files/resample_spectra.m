## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{spectra} =} resample_spectra (@var{spectra}, @var{wavelength}, @var{new_wavelength})
## @deftypefnx {} {@var{spectra} =} resample_spectra (@dots{}, @var{new_fwhm})
## Convolve spectra to the bands of another sensor.
##
## @var{spectra} is bands-by-materials, at @var{wavelength}.  Each is taken as
## straight between its points, and is averaged with a Gaussian for each new
## band.  @var{new_fwhm} has their widths at half height, or one for all; 0
## interpolates.  Without it, a band is blurred just as far as the new bands are
## coarser than the old ones.
##
## Wavelengths may come in any order, and repeat.  They share one unit; or else
## one set is in micrometres and the other in nanometres.
##
## Nothing is extrapolated.  A band is NaN if its centre, or over 15% of its
## response, lies outside @var{wavelength}, in a gap (NaN, or a fill such as
## -1.23e34), or in a hole four times as wide as the steps around it.
##
## @example
## @group
## wavelength = (400:700)';
## spectrum = 1 - 0.5 * (abs (wavelength - 550) <= 5);
## printf ("%.2f ", resample_spectra (spectrum, wavelength, [450, 550, 750],
## 20))
##   @print{} 1.00 0.76 NaN
## @end group
## @end example
##
## The guide is @file{doc/guide.md}, in the folder that
## @code{pkg list admm-gat} shows.
##
## @seealso{read_library, map_materials}
## @end deftypefn

function spectra = resample_spectra (spectra, wavelength, new_wavelength,
                                     new_fwhm = [])

  if (nargin < 3)
    reject ("usage", ["too few arguments; call it as resample_spectra ", ...
                      "(spectra, wavelength, new_wavelength, new_fwhm)"]);
  endif
  [Y, x, centre, fwhm] = checked (spectra, wavelength, new_wavelength,
                                  new_fwhm);
  [x, Y] = in_order (x, Y);
  if (isscalar (x) || isempty (centre))
    spectra = Y(1,:) .* merge (centre == x(1), 1, NaN);
    return;
  elseif (isempty (fwhm))
    old = spacing (x)(max (lookup (x, centre), 1));
    [grid, ~, place] = unique (centre);
    fwhm = sqrt (max (spacing (grid)(place) .^ 2 - old .^ 2, 0));
  endif

  gaps = isnan (Y);
  Y(gaps) = 0;
  ## A piece joins two neighbouring points.
  whole = ! (gaps(1:end-1,:) | gaps(2:end,:) | is_hole (x));
  if (any (fwhm))
    [left, right] = piece_weights (x, centre, fwhm);
    share = (left + right) * whole;
    spectra = (left * (Y(1:end-1,:) .* whole) + right * (Y(2:end,:) .* whole));
    spectra = full (spectra ./ share);
  else
    piece = lookup (x, centre, "lr");
    along = (centre - x(piece)) ./ (x(piece + 1) - x(piece));
    spectra = (1 - along) .* Y(piece,:) + along .* Y(piece + 1,:);
    share = 1;
  endif

  ## A centre on a point needs that alone.
  piece = lookup (x, centre);
  on_point = centre == x(max (piece, 1));
  has_centre = [false(1, columns (Y)); whole;
                false(1, columns (Y))](piece + 1,:);
  has_centre(on_point,:) = ! gaps(piece(on_point),:);
  spectra(! has_centre | (share < 0.85 & ! (on_point & fwhm == 0))) = NaN;
  alone = has_centre & on_point & fwhm == 0;
  spectra(alone) = Y(max (piece, 1),:)(alone);

endfunction

function reject (varargin)
  __gat__.fail ("resample_spectra", varargin{:});
endfunction

function [Y, x, centre, fwhm] = checked (Y, x, centre, fwhm)
  require = @(varargin) __gat__.require_all ("resample_spectra", varargin{:});
  __gat__.require_real ("resample_spectra", "spectra", Y);
  require ("wavelength", x, @isfinite, "finite");
  require ("new_wavelength", centre, @isfinite, "finite");
  require ("new_fwhm", fwhm, @(v) v >= 0 & v < Inf, "finite and at least 0");
  if (isrow (Y) && numel (Y) == numel (x))
    Y = Y(:);
  endif
  if (! ismatrix (Y) || rows (Y) != numel (x) || isempty (x))
    reject ("size", "spectra is %s; it needs a row for each of %d wavelengths",
            __gat__.shape (Y), numel (x));
  elseif (! any (numel (fwhm) == [0, 1, numel(centre)]))
    reject ("size",
            "new_fwhm is %s; give one width, or one for each of %d bands",
            __gat__.shape (fwhm), numel (centre));
  endif
  Y = __gat__.without_fill (Y);
  x = full (double (x(:)));
  centre = full (double (centre(:)));
  fwhm = full (double (fwhm(:)));
  if (! isempty (fwhm))
    fwhm = fwhm .* ones (size (centre));
  endif
  if (! isempty (centre) && (min (x) > 20 * max (centre)
                             || min (centre) > 20 * max (x)))
    x *= __gat__.likely_unit (x) / __gat__.likely_unit (centre);
  endif
  ## What differs from a point by the rounding of a unit lies on it.
  points = sort (x);
  near = points(max (lookup (points, centre + 1e-12 * abs (centre)), 1));
  centre = merge (abs (near - centre) <= 1e-12 * abs (centre), near, centre);
endfunction

## Sorts the points, and takes the mean of those at one wavelength.
function [x, Y] = in_order (x, Y)
  [x, ~, place] = unique (x);
  same = sparse (place, 1:numel (place), 1);
  known = ! isnan (Y);
  Y(! known) = 0;
  Y = full ((same * Y) ./ (same * known));
endfunction

## The median of the steps next to each of the sorted points X.
function step = spacing (x, reach = 2)
  steps = diff (x, 1, 1);
  step = zeros (size (x));
  if (! isempty (steps))
    near = min (max ((1:numel (x))' + (-reach:reach-1), 1), numel (steps));
    step = median (reshape (steps(near), size (near)), 2);
  endif
endfunction

function hole = is_hole (x)
  around = spacing (x, 4);
  hole = diff (x, 1, 1) > 4 * max (around(1:end-1,:), around(2:end,:));
endfunction

## The integral of each band's response over each piece, times the share that
## the piece's LEFT or RIGHT point has in the line between them.
function [left, right] = piece_weights (x, centre, fwhm)
  sigma = fwhm / sqrt (8 * log (2));
  first = max (lookup (x, centre - 9 * sigma), 1);
  count = max (min (lookup (x, centre + 9 * sigma), numel (x) - 1) - first + 1,
               0);
  [band, piece] = find ((1:max ([count; 0])) <= count);
  band = band(:);
  piece = piece(:) + first(band) - 1;
  from = x(piece) - centre(band);
  to = x(piece + 1) - centre(band);
  sigma = max (sigma(band), realmin);
  scaled = [from, to] ./ (sqrt (2) * sigma);
  mass = merge (fwhm(band) > 0, diff (erf (scaled), 1, 2) / 2, 1);
  moment = -sigma / sqrt (2 * pi) .* diff (exp (-scaled .^ 2), 1, 2);
  weights = @(w) sparse (band, piece, w, numel (centre), numel (x) - 1);
  right = (moment - from .* mass) ./ (to - from);
  left = weights (mass - right);
  right = weights (right);
endfunction

%!demo
%! ## A narrow absorption, as sensors with ever wider bands see it.
%! wavelength = (2100:2300)';
%! spectrum = 0.6 - 0.3 * exp (-((wavelength - 2200) / 8) .^ 2);
%! fwhm = [0; 5; 10; 20; 40];
%! seen = resample_spectra (spectrum, wavelength, repmat (2200, 5, 1), fwhm);
%! printf ("a band of %2d nm sees %.3f\n", [fwhm, seen]');

%!assert (resample_spectra ([1; 3; 2], [1, 3, 2], [0, 1, 1.5, 3], 0),
%!        [NaN; 1; 1.5; 3])
%!assert (resample_spectra ([1, 2; NaN, 4; 5, 6], [0.5, 0.6, 0.7], 500:100:700),
%!        [1, 2; NaN, 4; 5, 6])
%!error id=admm_gat:usage resample_spectra (1, 1)
%!error id=admm_gat:size resample_spectra (ones (3, 2), 1:2, 1:2)
