## SPDX-License-Identifier: GPL-3.0-or-later

## spectra = __gat__.without_fill (spectra)
##
## A library as doubles, with NaN for the fill that it does not declare.  The
## USGS's -1.23e34 comes in any size once it has been convolved, so all that
## lies far beyond the rest counts as fill.

function spectra = without_fill (spectra)
  spectra = full (double (spectra));
  spectra(isinf (spectra) | spectra == -9999 | spectra == 65535) = NaN;
  sizes = abs (spectra(spectra != 0 & spectra > -1e20 & spectra < 1e30));
  usual = quantile ([sizes(:); realmin], 0.75);
  if (! isempty (sizes))
    spectra(spectra < -1e3 * usual | spectra > 1e12 * usual) = NaN;
  else
    spectra(spectra != 0) = NaN;
  endif
endfunction
