## SPDX-License-Identifier: GPL-3.0-or-later

## library = __spectrum__.as_library (source, wavelength, reflectance, name)
##
## A library, as __library__.read_file gives it, of one spectrum in nanometres.
## Without a NAME it has that of its file.

function library = as_library (source, wavelength, reflectance, name = "")
  if (! all (wavelength > 0 & wavelength < Inf))
    __io__.refuse (source, "its wavelengths are damaged; get the file again");
  elseif (isempty (name))
    [~, name] = __io__.split_name (source.path);
  endif
  meta = struct ("wavelength", wavelength, "fwhm", [],
                 "good", true (size (reflectance)), "names", {{name}},
                 "header", struct ());
  library = struct ("spectra", reflectance, "meta", meta,
                    "files", {{source.path}}, "notes", {{}}, "warnings", {{}});
endfunction
