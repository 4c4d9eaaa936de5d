## SPDX-License-Identifier: GPL-3.0-or-later

## other = __library__.is_no_spectrum (spectra, meta)
##
## True for the entries that hold wavelengths, widths, error bars or totals.

function other = is_no_spectrum (spectra, meta)
  words = ['^(wave(length|number)s?( |$)|resolution( +in |$)|bandpass|', ...
           '(fwhm|total|sum)$)|(^|[\s_])(error ?bars?|std?dev|sd$)'];
  other = ! cellfun (@isempty, regexpi (meta.names', words, "once"));
  for list = {meta.wavelength, meta.fwhm}
    if (nnz (diff (list{1})) >= 20)
      for unit = [1, 1e3]
        other |= all (abs (unit * spectra ./ list{1} - 1) < 1e-4, 1);
      endfor
    endif
  endfor
endfunction
