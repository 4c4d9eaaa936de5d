## SPDX-License-Identifier: GPL-3.0-or-later

## pattern = __table__.wavelength_title ()
##
## Matches a title that is one wavelength, such as "400 nm" or "X400".  Its
## first token is the number.

function pattern = wavelength_title ()
  pattern = ['^(?:x|r|wv?l?|wavelength|lambda)?[ _]?(\d+[.,]?\d*)[ _]?', ...
             '(nm|[uµμ]m|microns?)?$'];
endfunction
