## SPDX-License-Identifier: GPL-3.0-or-later

## [C, lower, upper] = continuum (caller, wavelength, bands)
##
## The columns that the option Background adds to a library, and the bounds of
## their coefficients.  UPPER is a function of the bands that each pixel uses, a
## logical column for each.  Without wavelengths there are no columns.

function [C, lower, upper] = continuum (caller, wavelength, bands)
  C = zeros (bands, 0);
  lower = zeros (0, 1);
  upper = @(used) lower;
  if (! isempty (wavelength))
    C = __cube__.tents (caller, "Background", double (wavelength));
    lower = zeros (columns (C), 1);
    lower([1, end]) = -Inf;
    [~, ~, peak] = unique (wavelength(:));
    upper = @(used) without_unseen (peak, used);
  endif
endfunction

## The data cannot show a bend at a wavelength that is not used, nor at the
## first or last that is.  So the continuum goes straight on there.
function upper = without_unseen (peak, used)
  if (columns (used) > 1 && all ((used == used(:,1))(:)))
    used = used(:,1);
  endif
  seen = sparse (peak, 1:numel (peak), 1) * used > 0;
  count = cumsum (seen, 1);
  may_bend = seen & count > 1 & count < count(end,:);
  may_bend([1, end],:) = true;
  upper = merge (may_bend, Inf, 0);
endfunction
