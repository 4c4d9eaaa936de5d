## SPDX-License-Identifier: GPL-3.0-or-later

## library = text_library (source)
##
## A library in text, as __open_library__ gives it.

function library = text_library (source)

  [text, notes] = read_text (source, 64);
  library = field_spectrum (source, text);
  if (! isempty (library))
    return;
  endif
  library = struct ("files", {{source.path}}, "doubts", {{}});
  title = regexp (text(1:find ([text, "\n"] == "\n", 1) - 1),
                  'Record=\d+:\s*(.*?)\s*$', "tokens", "once");
  if (regexp (text(1:min (end, 2000)), '^line \d+ title', "once",
              "lineanchors"))
    found = splib06_spectrum (source, text);
  elseif (isempty (title))
    found = table_spectra (source, text);
  else
    [found, library.files] = usgs_record (source, text, title{1});
  endif

  ## ASTER's files, and ENVI's of plots, tell the rest in lines of their own.
  header = struct ();
  for entry = regexp (found.preamble, '^\W*(\w[^:\n]*?)\s*:[ \t]*([^\n]*?)\s*$',
                      "tokens", "lineanchors")
    header.(lower (entry{1}{1})) = [entry{1}{2:end}, ""];
  endfor
  field = @(key) __gat__.take (header, key, "");
  for k = find (cellfun (@isempty, found.names'))
    name = field (sprintf ("column %d", k + 1));
    found.names{k} = regexprep (merge (isscalar (found.names) && isempty (name),
                                       field ("name"), name), '~~\d+$', "");
  endfor
  library.spectra = found.spectra;
  if (regexpi (field ("y units"), 'percent|%', "once"))
    library.spectra /= 100;
  endif

  [meta.wavelength, meta.fwhm, assumed] = ...
    in_nanometres (source, found.wavelength, found.fwhm,
                   [found.unit, " ", field("x units")]);
  [meta.good, meta.names, meta.header] = deal (found.good, found.names, header);
  library.meta = meta;
  library.notes = [notes, assumed];

endfunction

## After a line of dashes come a title, a history, and lines of a wavelength in
## micrometres, a value and its deviation.  Stars stand for a deleted number.
function found = splib06_spectrum (source, text)
  [parts, last] = regexp (text, '^-{20,} *\n([^\n]*)\n[^\n]*\n', "tokens",
                          "end", "once", "lineanchors");
  body = regexprep (text(last+1:end), '\*+', " NaN ");
  values = numbers_in (body);
  if (isempty (values)
      || numel (values) != 3 * numel (regexp (body, '^ *\S', "lineanchors")))
    refuse (source, ["its lines after the title and the history must each ", ...
                     "hold three numbers"]);
  endif
  values = reshape (values, 3, [])';
  values = values(values(:,1) > 0,:);
  found = struct ("spectra", values(:,2), "names", {strtrim(parts)},
                  "wavelength", values(:,1), "fwhm", [],
                  "good", true (rows (values), 1), "unit", "um",
                  "preamble", "");
endfunction

## A record of the USGS's is a title and a value a line.  Its wavelengths are a
## record too, which lies beside it or one folder up.
function [found, files] = usgs_record (source, text, title)
  values = record_values (source, text);
  found = struct ("spectra", values, "names", {{title}}, "wavelength", [],
                  "fwhm", [], "good", true (size (values)), "unit", "",
                  "preamble", "");
  files = {source.path};
  grids = {};
  is_grid = @(names) ! cellfun (@isempty, strfind (names, "Wavelength"));
  others = beside (source, is_grid);
  if (isempty (others))
    up = @(name) [split_name(name), "..", filesep(), "x"];
    others = beside (setfield (setfield (source, "path", up (source.path)),
                               "file", up (source.file)), is_grid);
  endif
  for other = others
    grid = read_text (other, 64);
    if (abs (nnz (grid == "\n") - nnz (text == "\n")) < 3)
      grids{end+1} = record_values (other, grid);
      files{end+1} = other.path;
    endif
  endfor
  grids = grids(cellfun (@numel, grids) == numel (values));
  if (! isempty (grids) && isequal (grids{[1, 1:end]}))
    found.wavelength = grids{1};
  endif
endfunction

function values = record_values (source, text)
  values = numbers_in (strrep (text(find (text == "\n", 1):end), ",", "."))';
  if (isempty (values))
    refuse (source, "its lines after the title must each hold a number");
  endif
endfunction
