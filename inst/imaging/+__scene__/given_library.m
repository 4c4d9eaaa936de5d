## SPDX-License-Identifier: GPL-3.0-or-later

## library = __scene__.given_library (caller, given, options)
##
## An array, or what read_library takes, as one thing.  LIBRARY has the spectra,
## with NaN for gaps and in as many pages as the array; their names, wavelength
## and fwhm; files, notes and warnings.  LibraryWavelength overrules a file.

function library = given_library (caller, given, options)

  if (ischar (given) || iscellstr (given))
    library = __open_library__ (caller, given);
    library.spectra(! library.meta.good,:) = NaN;
    for name = {"names", "wavelength", "fwhm"}
      library.(name{1}) = library.meta.(name{1});
    endfor
  else
    __gat__.require_real (caller, "library", given);
    names = arrayfun (@(k) {sprintf("material %d", k)}, (1:columns (given))');
    library = struct ("spectra", __gat__.without_fill (given),
                      "names", {names}, "wavelength", [], "fwhm", [],
                      "files", {{}}, "notes", {{}}, "warnings", {{}});
  endif
  if (isfield (options, "LibraryWavelength"))
    library.wavelength = __scene__.given_wavelengths (caller, options,
                                                      "LibraryWavelength",
                                                      rows (library.spectra));
    library.fwhm = [];
  endif

endfunction
