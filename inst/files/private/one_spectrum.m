## SPDX-License-Identifier: GPL-3.0-or-later

## library = one_spectrum (source, wavelength, reflectance)
##
## A library, as __open_library__ gives it, of one spectrum in nanometres.  It
## has the name of its file.

function library = one_spectrum (source, wavelength, reflectance)
  if (! all (wavelength > 0 & wavelength < Inf))
    refuse (source, "its wavelengths are damaged; get the file again");
  endif
  [~, name] = split_name (source.path);
  meta = struct ("wavelength", wavelength, "fwhm", [],
                 "good", true (size (wavelength)), "names", {{name}},
                 "header", struct ());
  library = struct ("spectra", reflectance, "meta", meta,
                    "files", {{source.path}}, "notes", {{}}, "doubts", {{}});
endfunction
