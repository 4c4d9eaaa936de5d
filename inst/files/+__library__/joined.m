## SPDX-License-Identifier: GPL-3.0-or-later

## library = __library__.joined (caller, parts)
##
## One library from a cell of them, which all have wavelengths, or else as many
## bands.  Spectra on different grids are interpolated to a common one, which is
## everywhere about as fine as the finest.  Beyond their own they are NaN.

function library = joined (caller, parts)

  of_each = @(list, name) cellfun (@(one) {one.(name)}, list);
  metas = of_each (parts, "meta");
  spectra = cellfun (@without_bad_bands, parts, "UniformOutput", false);
  [library.spectra, wavelength, grids] = ...
    on_one_grid (caller, spectra, of_each (metas, "wavelength"));
  fwhm = [];
  if (grids == 1 && isequal (of_each (metas, "fwhm"){:}))
    fwhm = metas{1}.fwhm;
  endif
  names = vertcat (of_each (metas, "names"){:});
  library.meta = struct ("wavelength", wavelength, "fwhm", fwhm,
                         "good", true (rows (library.spectra), 1),
                         "names", {names}, "header", struct ());

  library.files = unique ([of_each(parts, "files"){:}]);
  library.notes = few ([of_each(parts, "notes"){:}]);
  if (grids > 1)
    library.notes{end+1} = ...
      sprintf ("brought the library's %d grids of wavelengths to one", grids);
  endif
  warnings = in_mixed_units (library.spectra);
  library.notes = [library.notes, warnings];
  library.warnings = [few([of_each(parts, "warnings"){:}]), warnings];

endfunction

function spectra = without_bad_bands (part)
  spectra = part.spectra;
  if (! all (part.meta.good))
    spectra(! part.meta.good,:) = NaN;
  endif
endfunction

## PARTS are matrices on these GRIDS, of which so many are DISTINCT.
function [spectra, common, distinct] = on_one_grid (caller, parts, grids)
  digests = cellfun (@(grid) {hash("md5", typecast (grid(:)', "char"))}, grids);
  [~, first, grid_of_part] = unique (digests, "first");
  distinct = numel (first);
  if (distinct == 1)
    spectra = [parts{:}];
    common = grids{1};
    return;
  endif
  grid_of_column = repelem (grid_of_part(:)', cellfun (@columns, parts));
  [~, by_use] = sort (accumarray (grid_of_column', 1), "descend");
  common = common_grid (grids(first(by_use)));
  sides = [numel(common), numel(grid_of_column)];
  __gat__.require_memory (caller, "the library", 32 * prod (sides),
                          "give fewer files");
  spectra = zeros (sides);
  for k = 1:distinct
    spectra(:,grid_of_column == k) = ...
      resample_spectra ([parts{grid_of_part == k}], grids{first(k)}, common, 0);
  endfor
endfunction

## No reflectance is above 2 in most bands.
function warnings = in_mixed_units (spectra)
  warnings = {};
  is_high = sum (spectra > 2, 1) > sum (spectra <= 2, 1);
  if (any (is_high) && ! all (is_high))
    warnings = {sprintf(["%d of the library's %d spectra are mostly above ", ...
                         "2: if they are in percent, save them as fractions"],
                        nnz (is_high), numel (is_high))};
  endif
endfunction

## Thousands of files may each have a note.
function notes = few (notes)
  if (numel (notes) > 2)
    notes = {sprintf("%s (and %d more such notes)", notes{1},
                     numel (notes) - 1)};
  endif
endfunction

## The first grid is kept whole.  Each further one adds the points that are over
## half of its own step from all that are there.
function common = common_grid (grids)
  common = unique (grids{1});
  for grid = grids(2:end)
    points = unique (grid{1});
    steps = diff (points, 1, 1);
    step = 0;
    if (! isscalar (points))
      step = min ([steps; Inf], [Inf; steps]);
    endif
    below = lookup (common, points);
    distance = min (points - [-Inf; common](below + 1),
                    [common; Inf](below + 1) - points);
    common = sort ([common; points(distance > step / 2)]);
  endfor
endfunction
