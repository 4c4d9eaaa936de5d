## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn  {} {@var{C} =} concave_basis (@var{wavelength})
## @deftypefnx {} {@var{C} =} concave_basis (@var{wavelength}, @var{knots})
## Return a basis in which a concave continuum has nonnegative coefficients.
##
## For m wavelengths, @var{C} is m-by-m and its columns span all spectra.
## @code{@var{C} * b} is a concave function of the wavelength exactly when
## @code{b(2:end-1) >= 0}; @code{b(1)} and @code{b(end)} are free.  Put @var{C}
## beside a library in @code{cslad} to fit a continuum, or use the
## @code{Background} option of @code{unmix_cube}, which does that.
##
## The wavelengths may be uneven and in any order, but must all differ.  Row i
## of @var{C} belongs to @code{@var{wavelength}(i)}.  Column j is a tent: it is
## 1 at the j-th smallest wavelength, and falls along straight lines to 0 at
## both ends of the range.  The first and last columns thus span the straight
## lines.
##
## With fewer than m @var{knots}, there are only that many tents, evenly spaced.
## The continuum is then smoother, follows less of the noise, and is fitted
## faster.
##
## @example
## @group
## C = concave_basis ([1, 2, 3, 5]);
## disp (C(:,3)')
##   @print{} 0 0.5000 1.0000 0
## @end group
## @end example
##
## The guide is @file{doc/guide.md}, in the folder that
## @code{pkg list admm-gat} shows.
##
## @seealso{unmix_cube, cslad}
## @end deftypefn

function C = concave_basis (wavelength, knots = Inf)

  if (nargin < 1)
    error ("admm_gat:usage", ["concave_basis: too few arguments; ", ...
                              "call it as C = concave_basis (wavelength)"]);
  endif
  __gat__.require_all ("concave_basis", "knots", knots,
                       @(v) v >= 2 & v == fix (v) & isscalar (v),
                       "one whole number, at least 2");
  C = __cube__.tents ("concave_basis", "wavelength", wavelength,
                      double (knots));
  [peak, band] = sort (double (wavelength(:)));
  twin = find (diff (peak) == 0, 1);
  if (twin)
    __gat__.fail ("concave_basis", "value",
                  ["wavelength(%d) and wavelength(%d) are both %g; make ", ...
                   "the basis of unique (wavelength), and repeat its rows"],
                  band(twin), band(twin+1), peak(twin));
  endif

endfunction

%!demo
%! ## The concave curve that fits a spectrum best passes over its absorption.
%! wavelength = linspace (1, 2.5, 60)';
%! continuum = 1 - (wavelength - 1.8) .^ 2;
%! spectrum = continuum - 0.2 * exp (-((wavelength - 2.2) / 0.05) .^ 2);
%! C = concave_basis (wavelength);
%! b = cslad (C, spectrum, 0, [-Inf; zeros(58, 1); -Inf], "Quantile", 0.99);
%! [depth, band] = max (C * b - spectrum);
%! printf ("an absorption of depth %.2f at %.2f um\n", depth, wavelength(band));

%!assert (concave_basis (7), 1)
%!assert (concave_basis ([2, 1]), [0, 1; 1, 0])
%!assert (concave_basis (uint8 ([0; 1; 4])), [1, 0, 0; 0.75, 1, 0.25; 0, 0, 1])
%!assert (concave_basis (0:4, 3), [4:-1:0; 0, 2, 4, 2, 0; 0:4]' / 4)
%!assert (concave_basis (0:4, 9), concave_basis (0:4))
%!error id=admm_gat:value concave_basis (0:4, 1)
%!assert (class (concave_basis (single (1:3))), "single")

## The inner coefficients are the drops in slope, each times a positive number.
%!test
%! wavelength = [0.4; 0.7; 0.66; 2.5; 1.3; 1.25; 0.9];
%! spectrum = [3; -1; 4; 1; -5; 9; 2];
%! [w, order] = sort (wavelength);
%! drop = -diff (diff (spectrum(order)) ./ diff (w));
%! inner = w(2:end-1);
%! b = concave_basis (wavelength) \ spectrum;
%! assert (b(2:end-1), drop .* (inner - 0.4) .* (2.5 - inner) / 2.1, -1e-12);

%!error id=admm_gat:usage concave_basis ()
%!error <wavelength\(2\) and wavelength\(4\)> concave_basis ([1, 2, 3, 2])
%!error id=admm_gat:value concave_basis ([1, NaN])
%!error id=admm_gat:size concave_basis (magic (3))
%!error id=admm_gat:type concave_basis ("abc")
