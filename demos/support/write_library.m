## write_library (file, spectra, wavelength, names)
##
## Writes an ENVI spectral library, with its wavelengths in micrometres.

function write_library (file, spectra, wavelength, names)
  write_bytes (file, typecast (single (spectra(:)), "uint8"));
  [~, ~, order] = computer ();
  write_bytes (regexprep (file, '\.sli$', ".hdr"),
               sprintf (["ENVI\nfile type = ENVI Spectral Library\n", ...
                         "samples = %d\nlines = %d\nbands = 1\n", ...
                         "data type = 4\ninterleave = bsq\n", ...
                         "byte order = %d\nwavelength units = um\n", ...
                         "wavelength = {%s}\nspectra names = {%s}\n"],
                        size (spectra), order == "B",
                        sprintf (", %.9g", wavelength)(3:end),
                        strjoin (names, ", ")));
endfunction
