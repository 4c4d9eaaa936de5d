## SPDX-License-Identifier: GPL-3.0-or-later

## library = __library__.joined (caller, parts)
##
## One library from a cell of them, which all have wavelengths, or else as many
## bands.  Spectra on different grids are interpolated to a common one, which is
## everywhere about as fine as the finest.  Beyond their own they are NaN.

function library = joined (caller, parts)

  field = @(name) cellfun (@(part) {part.(name)}, parts);
  metas = field ("meta");
  own = @(name) cellfun (@(meta) {meta.(name)}, metas);
  [spectra, good] = deal (field ("spectra"), own ("good"));
  for k = find (! cellfun (@all, good))
    spectra{k}(! good{k},:) = NaN;
  endfor
  grids = own ("wavelength");
  digests = cellfun (@(grid) {hash("md5", typecast (grid(:)', "char"))}, grids);
  [~, first, group] = unique (digests, "first");
  meta = metas{1};
  library = struct ("files", {unique([field("files"){:}])}, "notes",
                    {few([field("notes"){:}])}, "doubts",
                    {few([field("doubts"){:}])});

  if (! isscalar (first))
    ## The grid of each spectrum.
    group = repelem (group(:)', cellfun (@columns, spectra));
    [~, by_use] = sort (accumarray (group', 1), "descend");
    meta.wavelength = common_grid (grids(first(by_use)));
    __gat__.require_memory (caller, "the library", 32 * numel (meta.wavelength)
                            * numel (group), "give fewer files");
    owner = repelem (1:numel (parts), cellfun (@columns, spectra));
    library.spectra = zeros (numel (meta.wavelength), numel (group));
    for g = 1:numel (first)
      library.spectra(:,group == g) = ...
        interpolated (grids{first(g)}, [spectra{unique(owner(group == g))}],
                      meta.wavelength);
    endfor
    library.notes{end+1} = ...
      sprintf ("brought the library's %d grids of wavelengths to one",
               numel (first));
  else
    library.spectra = [spectra{:}];
  endif
  if (! isscalar (first) || ! isequal (meta.fwhm, own ("fwhm"){:}))
    meta.fwhm = [];
  endif
  ## No reflectance is this high in most bands.
  is_high = sum (library.spectra > 2, 1) > sum (library.spectra <= 2, 1);
  if (any (is_high) && ! all (is_high))
    library.doubts{end+1} = sprintf (["%d of the library's %d spectra are ", ...
                                      "mostly above 2: if they are in ", ...
                                      "percent, save them as fractions"],
                                     nnz (is_high), numel (is_high));
    library.notes(end+1) = library.doubts(end);
  endif
  meta.good = true (rows (library.spectra), 1);
  meta.names = vertcat (own ("names"){:});
  meta.header = struct ();
  library.meta = meta;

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
    step = min ([steps; realmax], [realmax; steps]) * ! isscalar (points);
    below = lookup (common, points);
    distance = min (points - [-Inf; common](below + 1),
                    [common; Inf](below + 1) - points);
    common = sort ([common; points(distance > step / 2)]);
  endfor
endfunction

function spectra = interpolated (own, spectra, common)
  spectra = resample_spectra (spectra, own, common, 0);
endfunction
