## SPDX-License-Identifier: GPL-3.0-or-later

## library = fill_gaps (library, spectra)
##
## Replaces the NaN in LIBRARY.  Each spectrum is continued by its fit in the
## main directions of the scene's SPECTRA, and of the library itself.  A
## material that is in the scene lies in the first of those, so the scene shows
## what its gaps hide.

function library = fill_gaps (library, spectra)

  gaps = isnan (library);
  gappy = any (gaps, 1);
  if (! any (gappy))
    return;
  endif
  most = min (sum (! gaps(:,gappy), 1)) / 4;
  basis = [signal_directions(spectra, most), sum(spectra, 2)];
  if (! all (gappy))
    basis = [basis, signal_directions(library(:,! gappy), min (most, 6))];
  endif
  basis = orth (basis ./ max (vecnorm (basis), realmin));
  fitted = library;
  fitted(:,gappy) = basis * lad_admm_gat (basis, library(:,gappy),
                                          "Display", "off");
  library(gaps) = fitted(gaps);

endfunction
