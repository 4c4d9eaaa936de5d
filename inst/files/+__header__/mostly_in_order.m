## SPDX-License-Identifier: GPL-3.0-or-later

## yes = __header__.mostly_in_order (values)
##
## True if VALUES rise or fall as wavelengths do, which step back only where two
## spectrometers overlap.

function yes = mostly_in_order (values)
  steps = diff (values(:));
  against = min (nnz (steps <= 0), nnz (steps >= 0));
  yes = all (values > 0) && numel (steps) > 0 && against <= numel (steps) / 15;
endfunction
