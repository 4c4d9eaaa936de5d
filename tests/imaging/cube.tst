## unmix_cube is cslad on every pixel.

%!function maps = by_cslad (cube, library, varargin)
%!  X = cslad (library, reshape (cube, [], size (cube, 3))', varargin{:});
%!  maps = reshape (X', rows (cube), columns (cube), []);
%!endfunction

%!shared library, cube, wavelength
%! seed (1);
%! library = rand (12, 3);
%! cube = reshape (rand (20, 3) * library', 4, 5, 12) + 0.02 * randn (4, 5, 12);
%! wavelength = [1:6, 5.5, 8:12];

%!assert (unmix_cube (cube, library), by_cslad (cube, library, 0, 0), 1e-12)
%!assert (unmix_cube (cube, library, "lambda", [1, 0, 2], "Upper", 0.6,
%!                    "Quantile", 0.3, "Weights", 0:11),
%!        by_cslad (cube, library, [1; 0; 2], 0, "Upper", 0.6, "Quantile", 0.3,
%!                  "Weights", (0:11)'), 1e-12)
%!assert (unmix_cube (cube, library, struct ("SumToOne", true),
%!                    "Aeq", [1, -1, 0], "Beq", 0),
%!        by_cslad (cube, library, 0, 0, "Aeq", [1, -1, 0; 1, 1, 1],
%!                  "Beq", [0; 1]), 1e-12)
%!assert (unmix_cube (cube, library, "Weights", abs (cube)),
%!        by_cslad (cube, library, 0, 0, "Weights",
%!                  reshape (abs (cube), [], 12)'), 1e-12)
%!assert (unmix_cube (cube, library, "Weights", rand (4, 5)),
%!        unmix_cube (cube, library), 1e-12)
%!assert (unmix_cube (single (cube), library),
%!        single (unmix_cube (cube, library)), 1e-5)
%!assert (unmix_cube (cube(1,1,:), library), unmix_cube (cube, library)(1,1,:),
%!        1e-12)
%!assert (size (unmix_cube (zeros (0, 5, 12), library)), [0, 5, 3])

%!test
%! counts = uint16 (1e4 * cube);
%! counts(1,2,3) = counts(4,4,:) = 65535;
%! mask = true (4, 5);
%! mask(2,:) = false;
%! gaps = merge (counts == 65535 | ! mask, NaN, double (counts));
%! [maps, info] = unmix_cube (counts, library, "NoData", 65535, "Mask", mask);
%! assert (maps, by_cslad (gaps, library, 0, 0, "Display", "off"), 1e-8);
%! flags = merge (mask, 1, NaN);
%! flags(4,4) = -3;
%! assert (info.exitflag, flags);
%! assert (isnan (info.objective), flags != 1);
%! assert (info.gap <= 1e-8, flags == 1);
%! assert (evalc ("unmix_cube (counts, library, 'NoData', 65535);"), "");
%!warning id=admm_gat:not_optimal unmix_cube (cube * NaN, library);

## A fill value that has passed through single, in the cube or in NoData.
%!test
%! fill = -3.4028235e38;
%! for pair = {double(single (fill)), fill; single(fill), fill;
%!             fill, single(fill); double(single (-1.23e34)), -1.23e34}'
%!   [maps, info] = unmix_cube (repmat (pair{1}, 1, 1, 2), eye (2),
%!                              "NoData", pair{2});
%!   assert ({double(maps), info.exitflag}, {NaN(1, 1, 2), -3});
%! endfor
%!assert (unmix_cube (zeros (1, 1, 2), eye (2), "NoData", 1e-60),
%!        zeros (1, 1, 2))

## A band that is left out may hold anything in the library.
%!test
%! expected = unmix_cube (cube(:,:,2:end), library(2:end,:));
%! for fill = [-1.23e34, NaN, Inf]
%!   gappy = library;
%!   gappy(1,2) = fill;
%!   assert (unmix_cube (cube, gappy, "Weights", 0:11 > 0), expected, 1e-14);
%!   assert (unmix_cube (cat (3, -ones (4, 5), cube(:,:,2:end)), gappy,
%!                       "NoData", -1), expected, 1e-14);
%! endfor
%!error <library\(3,2,4\) is NaN>
%! pages = repmat (library, 1, 1, 5);
%! pages(3,2,[2, 4]) = NaN;
%! unmix_cube (cube, pages, "Mask", repmat (1:5 != 2, 4, 1));

## Bands of one wavelength share a value of the continuum.
%!test
%! [maps, info] = unmix_cube (reshape ([1, 2, 4, 1], 1, 1, 4), [0; 0; 1; 0],
%!                            "Background", [1, 2, 2, 3], "Model", true);
%! assert ({maps, info.background(:)'}, {2, [1, 2, 2, 1]}, 1e-14);
%!assert (nthargout (2, @unmix_cube, ones (1, 1, 4), ones (4, 1),
%!                   "Background", [1, 2, 2, 3]).objective, 0)

%!warning id=admm_gat:rank_deficient
%! [~, info] = unmix_cube (cube, library(:,[1:3, 1]));
%! assert (regexp (info.message, "for \\d+, the matrix is rank deficient") > 0);

## A library for each column of the image, with a background and the model.
%!test
%! pages = library .* (1 + rand (12, 1, 5));
%! [maps, info] = unmix_cube (cube, pages, "Background", wavelength,
%!                            "Lambda", 0.05, "Model", true, "SumToOne", true);
%! G = @(c) [pages(:,:,c), concave_basis(wavelength)];
%! [~, order] = sort (wavelength);
%! for c = 1:5
%!   spectra = @(A) squeeze (A(:,c,:))';
%!   [~, one] = cslad (G (c), spectra (cube), 0.05 * ((1:15)' <= 3),
%!                     [0; 0; 0; -Inf; zeros(10, 1); -Inf],
%!                     "Aeq", (1:15) <= 3, "Beq", 1);
%!   assert (info.objective(:,c)', one.objective, 1e-12);
%!   assert (spectra (info.model - info.background),
%!           pages(:,:,c) * spectra (maps), 1e-12);
%!   slopes = diff (spectra (info.background)(order,:)) ...
%!            ./ diff (wavelength(order))';
%!   assert (all (diff (slopes)(:) < 1e-12));
%! endfor
%! assert (info.objective, sum (abs (cube - info.model), 3) + 0.05, 1e-12);

## Images of several pieces, across and down.
%!test
%! spectra = rand (1000, 2);
%! for image = {[30, 100], [2500, 2]}
%!   truth = rand ([image{1}, 2]);
%!   big = reshape (reshape (truth, [], 2) * spectra', [image{1}, 1000]);
%!   assert (unmix_cube (big, spectra), truth, 1e-11);
%!   gain = reshape (1:image{1}(2), 1, 1, []);
%!   assert (unmix_cube (big, spectra .* gain), truth ./ gain(:)', 1e-11);
%! endfor

%!test
%! [maps, info] = unmix_cube (cube, library);
%! assert (unmix_cube (cube, library, "WarmStart", info), maps, 1e-12);
%! assert (unmix_cube (cube, library, "X0", maps), maps, 1e-12);
%! [none, late] = unmix_cube (cube, library, "TimeLimit", 0);
%! assert ({none, late.exitflag}, {NaN(4, 5, 3), zeros(4, 5)});
%!assert (unmix_cube (cube, library, optimset ("cslad")),
%!        unmix_cube (cube, library))

%!assert (evalc ("unmix_cube (cube, library, 'Display', 'final');"),
%!        "unmix_cube: 20 of 20 pixels optimal, with a certified gap\n")

%!error id=admm_gat:usage unmix_cube (cube)
%!error id=admm_gat:type unmix_cube (cube * 1i, library)
%!error <one row for each band> unmix_cube (cube, rand (7, 3))
%!error <2 pages> unmix_cube (cube, cat (3, library, library))
%!error <library\(1,1\) is NaN> unmix_cube (cube, library * NaN)
%!error <did you mean "SumToOne"> unmix_cube (cube, library, "sumtone", 1)
%!error <Mask is 5-by-4> unmix_cube (cube, library, "Mask", true (5, 4))
%!error <Lambda is 1-by-2> unmix_cube (cube, library, "Lambda", [1, 2])
%!error <Weights\(1\) is -1> unmix_cube (cube, library, "Weights", -1)
%!error <Weights is 1-by-7> unmix_cube (cube, library, "Weights", 1:7)
%!error <Background\(2\) is NaN> unmix_cube (cube, library, "Background",
%!                                           [1, NaN, 3:12])
%!error <^unmix_cube: Quantile> unmix_cube (cube, library, "Quantile", 2)
%!error id=admm_gat:warm_start unmix_cube (cube, library, "WarmStart", 1)

## Where bands are missing, the background goes straight on.
%!test
%! seed (9);
%! wavelength = linspace (1, 2.5, 40)';
%! dips = -exp (-((wavelength - [1.4, 1.9, 2.2]) / 0.04) .^ 2);
%! spectra = (dips * rand (3, 12) - max (wavelength - 1.7, 0)
%!            + wavelength .* randn (1, 12));
%! gaps = rand (40, 12) < 0.1 & abs (wavelength - 1.7) > 0.6;
%! gaps([1:3, 40],1:8) = true;
%! as_cube = @(A) reshape (A', 3, 4, []);
%! for given = {{as_cube(merge (gaps, NaN, spectra)), dips}, ...
%!              {as_cube(spectra), repmat(dips, 1, 1, 4), "Weights", ...
%!               as_cube(! gaps)}}
%!   [~, info] = unmix_cube (given{1}{:}, "Background", wavelength,
%!                           "Lambda", 0.01, "Model", true);
%!   assert ({info.exitflag, info.model}, {ones(3, 4), as_cube(spectra)}, 1e-3);
%! endfor
