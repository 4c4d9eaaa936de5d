## SPDX-License-Identifier: GPL-3.0-or-later

## -*- texinfo -*-
## @deftypefn {} {@var{library} =} __open_library__ (@var{caller}, @var{file})
## Internal function of admm-gat: @code{read_library}, with the files that were
## read and the notes and doubts on what was assumed.
## @end deftypefn

function library = __open_library__ (caller, file)

  source = named_file (caller, file);
  [~, kind] = find_header (source);
  if (strcmp (kind, "text"))
    library = text_library (source);
  elseif (strcmp (kind, "ASD"))
    library = asd_spectrum (source);
  else
    library = raster_library (source, __open_cube__ (caller, file));
  endif

  unnamed = find (cellfun (@isempty, library.meta.names));
  library.meta.names(unnamed) = arrayfun (@(k) {sprintf("material %d", k)},
                                          unnamed);
  other = is_no_spectrum (library.spectra, library.meta);
  if (all (other))
    refuse (source, ["it holds wavelengths, widths or error bars, and no ", ...
                     "spectrum; name the library itself"]);
  elseif (any (other))
    library.notes{end+1} = sprintf (["left out %d entries of %s that are ", ...
                                     "no spectra"], nnz (other), file);
  endif
  library.spectra = __gat__.without_fill (library.spectra(:,! other));
  library.meta.names = library.meta.names(! other);

endfunction

## A library proper has a spectrum in each line.  One stored as an image has one
## in each pixel, and is a single row or column of them.
function library = raster_library (source, raster)
  [lines, samples, bands] = num2cell (raster.size){:};
  header = raster.meta.header;
  if (bands == 1 && raster.is_library)
    order = [2, 1, 3];
  elseif (bands > 1 && min (lines, samples) == 1)
    order = [3, 1, 2];
  else
    refuse (source, ["it is an image of %d-by-%d-by-%d, and no library; ", ...
                     "use read_cube, and pick spectra from that"], raster.size);
  endif
  __gat__.require_memory (source.caller, source.file, 40 * prod (raster.size),
                          "split the library");
  stored = permute (raster.read (1:lines, 1:samples), order)(:,:);
  library = struct ("spectra", __gat__.decoded (stored, raster, "double"),
                    "meta", raster.meta, "files", {raster.files},
                    "notes", {raster.notes}, "doubts", {raster.doubts});

  count = columns (stored);
  names = listed_names (__gat__.take (header, "spectra names", ""), count);
  if (! any (numel (names) == [0, count]))
    refuse (source, ["it has %d \"spectra names\" for %d spectra; a name ", ...
                     "may hold no comma"], numel (names), count);
  endif
  library.meta.names = [names; repmat({""}, count - numel (names), 1)];
endfunction

function other = is_no_spectrum (spectra, meta)
  words = ['^(wavelengths?( |$)|resolution( +in |$)|bandpass|', ...
           '(fwhm|total|sum)$)|(^|[\s_])(error ?bars?|std?dev|sd$)'];
  other = ! cellfun (@isempty, regexpi (meta.names', words, "once"));
  for list = {meta.wavelength, meta.fwhm}
    if (numel (unique (list{1})) > 20)
      for unit = [1, 1e3]
        other |= all (abs (unit * spectra ./ list{1} - 1) < 1e-4, 1);
      endfor
    endif
  endfor
endfunction
