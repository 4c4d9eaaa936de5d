## SPDX-License-Identifier: GPL-3.0-or-later

## library = __library__.read_file (source)
##
## All entries of one file.  LIBRARY has spectra and meta as from read_library,
## the files that were read, notes on what was assumed, and the warnings among
## those.

function library = read_file (source)

  [~, kind] = __io__.find_header (source);
  if (strcmp (kind, "text"))
    library = from_text (source);
  elseif (strcmp (kind, "ASD"))
    library = __spectrum__.asd (source);
  else
    library = raster_library (source,
                              __open_cube__ (source.caller, source.file));
  endif

endfunction

## Each reader gives [] for a text that is not its own.
function library = from_text (source)
  [text, notes] = __io__.read_text (source, 64);
  for read = {@__spectrum__.splib07, @__spectrum__.ecostress, ...
              @__spectrum__.field, @__spectrum__.splib06, @__table__.read}
    library = read{1} (source, text);
    if (! isempty (library))
      break;
    endif
  endfor
  library.notes = [notes, library.notes];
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
    __io__.refuse (source,
                   ["it is an image of %d-by-%d-by-%d, and no library; ", ...
                    "use read_cube, and pick spectra from that"], raster.size);
  endif
  __gat__.require_memory (source.caller, source.file, 40 * prod (raster.size),
                          "split the library");
  stored = permute (raster.read (1:lines, 1:samples), order)(:,:);
  spectra = __admm_gat_decode__ (stored, raster, "double", 1, false);
  library = struct ("spectra", spectra,
                    "meta", raster.meta, "files", {raster.files},
                    "notes", {raster.notes}, "warnings", {raster.warnings});

  count = columns (stored);
  names = __header__.listed_names (__gat__.take (header, "spectra names", ""),
                                   count);
  if (! any (numel (names) == [0, count]))
    __io__.refuse (source, ["it has %d \"spectra names\" for %d spectra; ", ...
                            "a name may hold no comma"], numel (names), count);
  endif
  library.meta.names = [names; repmat({""}, count - numel (names), 1)];
endfunction
