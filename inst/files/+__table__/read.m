## SPDX-License-Identifier: GPL-3.0-or-later

## library = __table__.read (source, text)
##
## The library in a table in TEXT, as __library__.read_file gives it.

function library = read (source, text)

  found = __table__.spectra (source, text);
  ## ASTER's files, and ENVI's of plots, tell the rest in lines of their own.
  header = __spectrum__.preamble_fields (found.preamble);
  field = @(key) __gat__.take (header, key, "");
  for k = find (cellfun (@isempty, found.names'))
    name = field (sprintf ("column %d", k + 1));
    found.names{k} = regexprep (merge (isscalar (found.names) && isempty (name),
                                       field ("name"), name), '~~\d+$', "");
  endfor
  [wavelength, fwhm, ...
   notes] = __header__.in_nanometres (source, found.wavelength, found.fwhm,
                                      [found.unit, " ", field("x units")]);
  meta = struct ("wavelength", wavelength, "fwhm", fwhm, "good", found.good,
                 "names", {found.names}, "header", header);
  library = struct ("spectra", __spectrum__.as_fraction (found.spectra, header),
                    "meta", meta, "files", {{source.path}}, "notes", {notes},
                    "warnings", {{}});

endfunction
